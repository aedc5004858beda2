import type { Polyline } from '../../geometry/point'
import type { Letter } from '../../kana/letters'
import { diagnoseLetter } from '../letter/diagnose'
import { sum } from '../stats'
import type { Comparison } from './compare'
import { headingErrors } from './headingErrors'
import { isOfSizeOrPlace, type Finding } from './tip'

/** What counts as one flaw. The first two are in radians. */
const FLAW = { heading: 0.26, bending: 0.073, unlikeness: 0.28, faults: 4.8, sizeOrPlace: 0.4 }
/** So many flaws halve the score. */
const HALVING = 5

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
