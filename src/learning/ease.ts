import { isLittle, type Attempt, type Child } from './child'

/** From `lessHelp` a new letter begins with a model. From `moreLetters` she is first asked whether she has it. */
const EASE = { least: -8, lessHelp: 3, moreLetters: 7, most: 15 }
const CHANGE = { flawless: 1, atOnce: 2, missed: -2 }
/** Younger children trace well long before they can copy, so their tracing tells nothing. */
const TRACING_TELLS_FROM_AGE = 5

export const needsLessHelp = ({ ease, settings }: Child): boolean =>
  ease >= EASE.lessHelp && !isLittle(settings)

export const takesMoreLetters = (child: Child): boolean =>
  needsLessHelp(child) && child.ease >= EASE.moreLetters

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
