import { distance, type Polyline } from '../../geometry/point'
import { lengthOf, resample, respace } from '../../geometry/polyline'
import type { Letter } from '../../kana/letters'
import { isDot, isValidLine } from '../lines'

const NEAR = 9
const SPACING = 3
const MOST_POINTS = 2000

/** The share of a stroke, 0 to 1, that has ink near it, drawn in any direction and any number of tries. */
export function coverage(letter: Letter, index: number, ink: readonly Polyline[]): number {
  const stroke = letter.model[index]
  if (!stroke) return 0
  const inked = ink
    .filter((line) => isValidLine(line) && !isDot(line))
    .map((line) => resample(line, Math.min(MOST_POINTS, Math.ceil(lengthOf(line) / SPACING) + 1)))
  const guide = respace(stroke.points, SPACING)
  const covered = guide.filter((place) =>
    inked.some((line) => line.some((at) => distance(place, at) <= NEAR)),
  )
  return covered.length / guide.length
}
