import type { Idea } from '../../learning/report/offScreenGame'
import type { Mastery } from '../../learning/report/totals'

const times = (count: number) => (count === 1 ? 'once' : count === 2 ? 'twice' : `${count} times`)

/** `example` is a word that begins with the letter, or is empty. */
type Game = (about: string, beats: string, example: string) => string

export const progress = {
  empty: 'Nothing written yet',
  begin:
    'There is nothing to set up. Go back to play and tap the big button for a lesson of about five minutes. Each letter then appears here, with your child’s own handwriting.',
  addName: 'Add a name and age',
  canDo: {
    title: 'What your child can do now',
    now: {
      lines:
        'Your child is learning to steer a finger along a line. Every letter is made of these lines, and one letter comes as a treat.',
      tracing: 'Your child can hold a line, and is tracing letters over a guide.',
      copying: 'Your child traces neatly, and is beginning to copy letters from a model.',
    },
    next: {
      lines:
        'Next: lessons of letters begin by themselves once the lines hold. Big crayons on big paper help too.',
      tracing: 'Next: the guide goes once the tracing is neat. There is no hurry.',
      copying: 'Next: writing from memory, once copying comes easily.',
    },
    held: 'Lines kept on the road',
    trying: 'Lines to master next',
    traced: 'Letters traced with no help',
    lines: {
      rain: 'Down',
      track: 'Across',
      slope: 'Slant',
      rainbow: 'Arch',
      hook: 'Hook',
      zigzag: 'Zigzag',
      wave: 'Wave',
      ring: 'Circle',
      maze: 'Corners',
      spiral: 'Spiral',
      loop: 'Loops',
      knot: 'Knot',
    },
  },
  known: 'Letters known',
  neat: 'Letters written neatly',
  learning: 'Letters on the way',
  read: 'Letters read',
  reads: 'Reads it',
  words: 'Words written',
  spelt: 'Words spelt alone',
  speltHint:
    'Written with no guide and no clue, in a lesson, a game or on the magic paper, and spelt here as your child spelt them.',
  byEar: '(spelt by ear)',
  madeUp: (count: number): string => `Not counted as words: ${count} made up, or unknown to the app.`,
  dinner: 'Today’s words, to use at dinner',
  dinnerOn: (day: string): string => `Words from ${day}, to use at dinner`,
  dinnerHint:
    'Tap one to hear it. Slip them into your talk, or say one and let your child tell you what it means.',
  noneSpelt:
    'None yet. A word is traced first, then built from tiles, and spelt once its letters need no guide.',
  weekMinutes: 'Minutes in the last 7 days',
  chart: 'Letter by letter',
  chartHint:
    'Help fades in five steps. A dot marks a letter written only on the magic paper or a card. An eye marks a letter that has been recognised in a reading game. Tap a letter to see how it was written.',
  weak: 'Where you can help',
  together: 'Play together today, away from the screen',
  games: {
    clap: (word, beats) =>
      `Say ${word} together, and clap once for each beat: ${beats}. Then clap the names of your family.`,
    hunt: (kana) =>
      `Go on a hunt for ${kana}: in picture books, on packets and on signs. Who finds the most?`,
    back: (kana) =>
      `Write ${kana} on your child’s back with a finger, big and slowly. Can they tell what it is? Then swap.`,
    firstSound: (kana, _, example) =>
      `Take turns to say things that begin with ${kana}${example && `, such as ${example}`}. Made-up words count too.`,
    slips: (word) =>
      `Write each letter of ${word} on a slip of paper and mix them up. Your child puts them in order. Read the wrong orders aloud too.`,
    note: (word) =>
      `Ask your child to write ${word} on real paper and draw it. Put it up where everyone can read it.`,
  } as Record<Idea['game'], Game>,
}

export const mastery = {
  new: 'Not met yet',
  free: 'Written freely',
  1: 'Watch and trace',
  2: 'Trace',
  3: 'Trace a faint guide',
  4: 'Copy',
  5: 'From memory',
  known: 'Known',
} satisfies Record<Mastery, string>

export const letterGrid = {
  script: 'Script',
  marked: 'More letters: が, ぱ, small っ and the like',
}

export const letterReport = {
  back: 'All letters',
  model: 'Stroke order',
  first: 'First',
  latest: 'Latest',
  written: (count: number, since: string): string => `Practised ${times(count)} since ${since}.`,
  free: (count: number, unguided: number, since: string): string =>
    count === 0
      ? `Written in a word that has stood in the garden since ${since}. That writing is no longer kept.`
      : `Written ${times(count)} on the magic paper or a card since ${since}, ${unguided === count ? 'with no guide' : unguided === 0 ? 'with a guide on the sheet' : `${unguided} of them with no guide`}.`,
  freeInk: 'Written freely',
  within: 'In',
  knownOn: (day: string): string => `Known since ${day}.`,
  unwritten: 'Not written yet. It will come up in a lesson, and can be opened from the chart at any time.',
  noInk: 'No handwriting of this letter is saved on this device.',
  usual: 'Usual mistake',
  seen: (count: number): string => `Seen ${times(count)} so far.`,
  tip: 'Something to try',
  clean: 'None lately. Tell your child so!',
  print: 'Worksheet for this letter',
  replay: 'Replay',
}

export const plots = {
  known: 'Letters known',
  knownHint: 'A letter is known once it has been written from memory on two different days.',
  minutes: 'Minutes a day',
  minutesHint: 'The last four weeks. A few minutes is plenty, and days off do no harm.',
  none: 'none',
}

export const wholeClass = {
  alone: 'With brothers, sisters or a class, each child gets a row here.',
  add: 'Add a child',
  show: 'Show',
  summary: 'Summary',
  each: (letter: string): string => `Each ${letter}`,
  child: 'Child',
  columns: ['Known', 'On the way', 'Minutes in 7 days', 'Last practice', 'Needs help with'],
}
