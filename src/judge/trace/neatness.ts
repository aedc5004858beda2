import type { Polyline } from '../../geometry/point'
import { lengthOf } from '../../geometry/polyline'
import type { Letter } from '../../kana/letters'
import { beadsOf, gapBetween } from '../beads'
import { steadied, TREMOR } from '../lines'
import { mean, sum } from '../stats'
import { coverage } from './coverage'
import { trackOf } from './track'

const SPACING = 2.5
/** Half marks are for ink whose middle lies this far from the guide on average. */
const HALF_MARKS_GAP = 3.5
/** The marks are halved if it stops short of a stroke's ends, or goes over the letter more than twice. */
const COVERED = 0.85
const MOST_PASSES = 2.3

/** How well all the ink of a traced letter lies on its guide, by whatever route, from 0 to 1. */
export function neatnessOf(letter: Letter, lines: readonly Polyline[]): number {
  const strokes = trackOf(letter)
  const steady = lines.map((line) => steadied(line, TREMOR))
  const guide = strokes.flatMap(({ beads }) => beads)
  const gaps = steady
    .flatMap((line) => beadsOf(line, SPACING))
    .map((ink) => Math.min(...guide.map((bead) => gapBetween(ink, bead))))
  const isOnce = sum(steady.map(lengthOf)) <= sum(strokes.map(({ body }) => body)) * MOST_PASSES
  const isWhole = strokes.every((_, at) => coverage(letter, at, lines) >= COVERED)
  return 0.5 ** (mean(gaps) / HALF_MARKS_GAP + Number(!isOnce) + Number(!isWhole)) || 0
}
