import type { Ink } from '../../geometry/ink'
import { COPYING, type Step } from '../child'
import { coachInk } from '../tips'

/** A score must rise by this much for a parent to see it. */
const VISIBLE_GAIN = 0.05

interface Written {
  readonly step: Step
  readonly ink: Ink
}

export const isUnguided = ({ step }: Written): boolean => step >= COPYING

/** Her earliest and her latest with no guide, if the latest is the better. `attempts` are oldest first. */
export function gainIn<T extends Written>(
  kana: string,
  attempts: readonly T[],
): { before: T; after: T; gain: number } | null {
  const [before, ...later] = attempts.filter(isUnguided)
  const after = later.pop()
  if (!before || !after) return null
  const gain = coachInk(kana, after.ink).score - coachInk(kana, before.ink).score
  return gain >= VISIBLE_GAIN ? { before, after, gain } : null
}
