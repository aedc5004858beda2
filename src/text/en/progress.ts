import type { Mastery } from '../../learning/report/totals'

const times = (count: number) => (count === 1 ? 'once' : count === 2 ? 'twice' : `${count} times`)

export const progress = {
  empty: 'Nothing written yet',
  begin:
    'There is nothing to set up. Go back to play and tap the big button for a lesson of about five minutes. Each letter then appears here, with your child’s own handwriting.',
  addName: 'Add a name and age',
  known: 'Letters known',
  learning: 'Letters on the way',
  words: 'Words written',
  weekMinutes: 'Minutes in the last 7 days',
  chart: 'Letter by letter',
  chartHint: 'Help fades in five steps. Tap a letter to see how it was written.',
  weak: 'Where you can help',
}

export const mastery = {
  new: 'Not met yet',
  1: 'Watch and trace',
  2: 'Trace',
  3: 'Trace a faint guide',
  4: 'Copy',
  5: 'From memory',
  known: 'Known',
} satisfies Record<Mastery, string>

export const letterGrid = {
  script: 'Script',
  hiragana: 'Hiragana',
  katakana: 'Katakana',
  marked: 'More letters: が, ぱ, っ and the like',
}

export const letterReport = {
  back: 'All letters',
  model: 'Stroke order',
  first: 'First',
  latest: 'Latest',
  written: (count: number, since: string): string => `Written ${times(count)} since ${since}.`,
  knownOn: (day: string): string => `Known since ${day}.`,
  unwritten: 'Not written yet. It will come up in a lesson, and can be opened from the chart at any time.',
  noInk: 'No handwriting of this letter is saved on this device.',
  usual: 'Usual mistake',
  seen: (count: number): string => `Seen ${times(count)} so far.`,
  tip: 'Something to try',
  clean: 'None so far. Tell your child so!',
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
  hiragana: 'Each hiragana',
  katakana: 'Each katakana',
  child: 'Child',
  columns: ['Known', 'On the way', 'Minutes in 7 days', 'Last practice', 'Needs help with'],
}
