import type { Chance } from '../../geometry/chance'
import { ALL_KANA } from '../../kana/chart'
import { firstSoundKind } from '../activities/firstSoundKind'
import { PLAY_KINDS, PLAY_NAMES, type KindName, type PlayName } from '../activities/kinds'
import type { Activity, Child } from '../child'
import { FEWEST_TO_PICK_FROM } from '../games/playable'
import { lowestFirst } from '../lists'
import { hasMet } from '../reading'
import { handOf, isLittle } from '../steadiness'
import { LESSON_LENGTHS } from './lengths'

const MOST_IN_A_ROW = 3
/** However slow she is, she writes so many letters. The first play follows them. */
export const OPENING_LETTERS = 2
/** Her first lesson is only tracing, unless it is longer than this. */
const FIRST_LESSON_LETTERS = 4

/** What makes one kind of play likelier than another, where luck is worth up to 1. */
const APPEAL = { lastLesson: -0.7, nextStage: 0.5, special: 2, byEar: 0.6 }
const ONCE: readonly PlayName[] = ['pair', 'particle']
const BY_EAR: readonly PlayName[] = ['beats', 'first-sound', 'find']

/** Her turns at letters, in their order, with plays between. `words` are the lesson's own. */
export function mixLesson(
  child: Child,
  letters: readonly string[],
  words: readonly string[],
  chance: Chance,
): Activity<KindName>[] {
  const turns = letters.map((about): Activity<KindName> => ({ kind: 'letter', about }))
  if (child.lessonCount === 0 && letters.length <= FIRST_LESSON_LETTERS) return turns

  const rest = turns.slice(OPENING_LETTERS)
  const plays = playsFor(child, letters, words, chance).slice(0, playCount(child, rest.length))
  const runs = plays.flatMap((play, at) => {
    const edge = (index: number) => Math.ceil((rest.length * index) / plays.length)
    return [play, ...rest.slice(edge(at), edge(at + 1)).slice(0, MOST_IN_A_ROW)]
  })
  return [...turns.slice(0, OPENING_LETTERS), ...runs]
}

function playCount(child: Child, laterLetters: number): number {
  const more = isLittle(child) ? 1 : 0
  const wanted = LESSON_LENGTHS[child.settings.lessonLength].plays + more
  // With few letters, more than two plays would take most of the time.
  const afforded = Math.max(2, Math.floor(laterLetters / 2)) + more
  return Math.max(Math.min(wanted, afforded), Math.ceil(laterLetters / MOST_IN_A_ROW))
}

/** One play of each kind that has something to offer, then a second of each. No two are about one word or letter. */
export function playsFor(
  child: Child,
  letters: readonly string[],
  words: readonly string[],
  chance: Chance,
): Activity<PlayName>[] {
  // Later letters may be left out for want of time, so no play counts on them.
  const opening = letters.slice(0, OPENING_LETTERS)
  const met = new Set([...opening, ...ALL_KANA.filter((kana) => hasMet(child, kana))])
  const isMet = (kana: string) => met.has(kana)
  const kinds = PLAY_NAMES.filter((kind) =>
    handOf(child) === 'lines' && met.size < FEWEST_TO_PICK_FROM
      ? kind === 'beats'
      : (PLAY_KINDS[kind].isInLessons?.(child) ?? true),
  )
  const offers = lowestFirst(kinds, (kind) => -appealOf(child, kind) - chance()).map((kind) => ({
    kind,
    abouts: PLAY_KINDS[kind].offers(child, { chance, venue: 'lesson', isMet }),
  }))
  // A play's luck turns on her count of lessons, which by then includes this one.
  const then = { ...child, lessonCount: Math.max(child.lessonCount, (child.lesson?.number ?? -1) + 2) }
  const subjectsOf = (kind: PlayName, about: string): string[] => [
    // A particle's play is about a sentence, which begins with its word.
    about.split(' ')[0] ?? '',
    ...(kind === 'first-sound'
      ? firstSoundKind.tasks(then, about, 'lesson').flatMap(({ answers }) => answers)
      : []),
  ]
  const used = new Set(words)
  const plays: Activity<PlayName>[] = []
  for (let round = 0; round < MOST_IN_A_ROW; round++)
    for (const { kind, abouts } of offers) {
      const about = abouts.find(
        (each) => !used.has(each) && !subjectsOf(kind, each).some((text) => used.has(text)),
      )
      if (!about || (round > 0 && ONCE.includes(kind))) continue
      plays.push({ kind, about })
      for (const text of subjectsOf(kind, about)) used.add(text)
    }
  return plays
}

function appealOf(child: Child, kind: PlayName): number {
  const again = child.lesson?.activities.some((activity) => activity.kind === kind) ? APPEAL.lastLesson : 0
  if (kind === 'pair') return APPEAL.special + again
  if (isLittle(child)) return again + (BY_EAR.includes(kind) ? APPEAL.byEar : 0)
  return again + (kind === 'build' || kind === 'spell' ? APPEAL.nextStage : 0)
}
