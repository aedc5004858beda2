import type { Polyline } from '../../geometry/point'
import { lengthOf } from '../../geometry/polyline'
import type { Letter } from '../../kana/letters'
import { beadsOf, gapBetween } from '../beads'
import { steadied, TREMOR } from '../lines'
import { mean, sum } from '../stats'
import { coverage } from './coverage'
import { trackOf } from './track'

const SPACING = 2.5
/** On average the middle of her ink lies on the guide, it reaches the ends, and it goes over it twice at most. */
const NEAT = { meanGap: 3.5, covered: 0.85, passes: 2.3 }

/** Whether all the ink of a traced letter lies well on its guide, by whatever route. */
export function isNeat(letter: Letter, lines: readonly Polyline[]): boolean {
  const strokes = trackOf(letter)
  const steady = lines.map((line) => steadied(line, TREMOR))
  if (sum(steady.map(lengthOf)) > sum(strokes.map(({ body }) => body)) * NEAT.passes) return false
  const guide = strokes.flatMap(({ beads }) => beads)
  const gaps = steady
    .flatMap((line) => beadsOf(line, SPACING))
    .map((ink) => Math.min(...guide.map((bead) => gapBetween(ink, bead))))
  return mean(gaps) <= NEAT.meanGap && strokes.every((_, at) => coverage(letter, at, lines) >= NEAT.covered)
}
