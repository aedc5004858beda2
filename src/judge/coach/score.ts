import type { Polyline } from '../../geometry/point'
import type { Letter } from '../../kana/letters'
import { diagnoseLetter } from '../letter/diagnose'
import { sum } from '../stats'
import type { Comparison } from './compare'
import { isOfSizeOrPlace, type Finding } from './tip'
import { angleBetween, heading } from './vectors'

/** What counts as one flaw. The first two are in radians. */
const FLAW = { heading: 0.26, bending: 0.073, unlikeness: 0.28, faults: 4.8, sizeOrPlace: 0.4 }
/** So many flaws halve the score. */
const HALVING = 5
/** A line's heading is taken over this many matches, so that tremor hardly counts. */
const STRIDE = 3

/** From 0 to 1. The eye goes by how the lines run and bend, more than by where they lie. */
export function scoreOf(
  letter: Letter,
  lines: readonly Polyline[],
  comparison: Comparison | null,
  findings: readonly Finding[],
): number {
  const errors = comparison ? headingErrors(comparison) : FLAW
  const flaws =
    errors.heading / FLAW.heading +
    errors.bending / FLAW.bending +
    (1 - diagnoseLetter(letter, [letter.large ?? letter], lines).closeness) / FLAW.unlikeness +
    sum(findings.map(({ strength }) => Math.log1p(Math.max(0, strength) ** 2))) / FLAW.faults +
    sum(findings.filter(isOfSizeOrPlace).map(({ strength }) => Math.max(0, strength - 0.5))) /
      FLAW.sizeOrPlace
  return 1 / (1 + (flaws / HALVING) ** 2)
}

/** On average, how far her lines head from the model's way, and how much that changes from point to point. */
function headingErrors({ strokes }: Comparison): { heading: number; bending: number } {
  const steps = strokes.flatMap(({ matches }) => {
    const errors = matches.slice(STRIDE).map((to, at) => {
      const from = matches[at] ?? to
      return angleBetween(heading(from.model, to.model), heading(from.ink, to.ink))
    })
    return errors.map((error, at) => {
      const change = Math.abs(error - (errors[at - 1] ?? error))
      return { error, change: Math.min(change, 2 * Math.PI - change), weight: matches[at]?.weight ?? 0 }
    })
  })
  const total = sum(steps.map(({ weight }) => weight)) || 1
  return {
    heading: sum(steps.map(({ error, weight }) => Math.abs(error) * weight)) / total,
    bending: sum(steps.map(({ change, weight }) => change * weight)) / total,
  }
}
