import type { LetterProgress } from './child'

/** A mistake is outgrown after so many turns in which she could have made it, and did not. */
export const TURNS_TO_OUTGROW = 3
/** A guide prevents the others, so tracing says nothing of them. */
const SEEN_IN_TRACING = ['backwards', 'order', 'unfinished', 'wrong']

/** By the kind of mistake, or the letter written in its place. With no record, all count until she knows the letter. */
export function latelyOf(letter: LetterProgress): Readonly<Record<string, number>> {
  const all =
    letter.knownOn && letter.step === 5 ? [] : Object.keys({ ...letter.mistakes, ...letter.confusions })
  return letter.lately ?? Object.fromEntries(all.map((name) => [name, TURNS_TO_OUTGROW]))
}

/** After a turn in which she `made` these. A letter that never had a mistake needs no record. */
export function latelyAfter(
  letter: LetterProgress,
  made: readonly string[],
  isTraced: boolean,
): LetterProgress['lately'] {
  const left = Object.entries(latelyOf(letter))
    .map(([name, turns]) => [name, isTraced && !SEEN_IN_TRACING.includes(name) ? turns : turns - 1] as const)
    .filter(([, turns]) => turns > 0)
  if (made.length + Object.keys({ ...letter.mistakes, ...letter.confusions }).length === 0) return undefined
  return Object.fromEntries([...left, ...made.map((name) => [name, TURNS_TO_OUTGROW])])
}
