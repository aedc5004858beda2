import type { Ink } from '../../geometry/ink'
import { coachLetter } from '../../judge/coach/coach'
import type { Coaching } from '../../judge/coach/tip'
import { letterOf } from '../../kana/letters'
import type { Step } from '../child'

/** A score must rise by this much for a parent to see it. */
const VISIBLE_GAIN = 0.05

interface Written {
  readonly step: Step
  readonly ink: Ink
}

export const coachingOf = (kana: string, { ink }: Written): Coaching =>
  coachLetter(
    letterOf(kana),
    ink.map(({ points }) => points),
  )

export const isUnguided = ({ step }: Written): boolean => step >= 4

/** Her earliest and her latest with no guide, if the latest is the better. `attempts` are oldest first. */
export function gainIn<T extends Written>(
  kana: string,
  attempts: readonly T[],
): { before: T; after: T; gain: number } | null {
  const [before, ...later] = attempts.filter(isUnguided)
  const after = later.pop()
  if (!before || !after) return null
  const gain = coachingOf(kana, after).score - coachingOf(kana, before).score
  return gain >= VISIBLE_GAIN ? { before, after, gain } : null
}
