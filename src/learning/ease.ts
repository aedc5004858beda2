import { COPYING, type Attempt, type Child, type Step } from './child'
import { isLittle } from './steadiness'

/** From `lessHelp` a new letter begins with a model. From `moreLetters` she is first asked whether she has it. */
const EASE = { least: -8, lessHelp: 3, moreLetters: 7, most: 15 }
const CHANGE = { flawless: 1, atOnce: 2, missed: -2 }
/** Younger children trace well long before they can copy, so their tracing tells nothing. */
const TRACING_TELLS_FROM_AGE = 5

export const needsLessHelp = (child: Child): boolean => child.ease >= EASE.lessHelp && !isLittle(child)

export const takesMoreLetters = (child: Child): boolean =>
  needsLessHelp(child) && child.ease >= EASE.moreLetters

/** From this age her first lesson begins by finding out what she can do. */
const SHOWS_FROM_AGE = 5

export const isInFirstLessonAsOlder = ({ settings, lessonCount, lesson }: Child): boolean =>
  (settings.age ?? 0) >= SHOWS_FROM_AGE && (lessonCount === 0 || lesson?.number === 0)

/** In that lesson's first word she begins with no help, and each miss brings more for the next letter. */
export function stepToShow(child: Child): Step | undefined {
  if (!isInFirstLessonAsOlder(child) || child.lesson?.done) return undefined
  return child.ease >= 0 ? 5 : child.ease >= CHANGE.missed ? COPYING : undefined
}

/** If she wrote most of it from memory, she is asked whether she has each new letter. If not, nothing is held against her. */
export const easeAfterShowing = (ease: number): number =>
  ease >= CHANGE.atOnce ? Math.max(ease, EASE.moreLetters + CHANGE.atOnce) : 0

const isMissed = ({ began, step, helped, misses }: Attempt): boolean => step !== began || helped || misses > 0

export const isFlawless = (attempt: Attempt): boolean => !isMissed(attempt) && attempt.mistakes.length === 0

/** Her ease after a turn in a lesson. Only letters that she has yet to write from memory count. */
export function easeAfter(child: Child, attempt: Attempt): number {
  const ease = child.ease + changeBy(child, attempt)
  return Math.min(EASE.most, Math.max(EASE.least, ease))
}

function changeBy({ ease, letters, settings }: Child, attempt: Attempt): number {
  const before = letters[attempt.kana]
  const flawless = isFlawless(attempt)
  // A letter that passed in a stroke order of her own counts neither way.
  if (before?.recalledOn || (!flawless && !isMissed(attempt))) return 0
  const isEarly = (before?.written ?? 0) < 2
  // Only writing a letter from memory at her first or second turn shows that she had it already.
  if (isEarly && attempt.began === 5) return flawless ? CHANGE.atOnce : CHANGE.missed
  if (ease >= EASE.lessHelp) return isEarly && !flawless ? CHANGE.missed : 0
  const tracingTells = (settings.age ?? 0) >= TRACING_TELLS_FROM_AGE && ease >= 0
  if (attempt.began < 4 && !tracingTells) return 0
  return flawless ? CHANGE.flawless : CHANGE.missed
}
