import { BOX, distance, type Point, type Polyline } from '../../geometry/point'
import type { Letter } from '../../kana/letters'
import { centreOf, spanOf } from '../lines'
import { LARGEST_SMALL } from '../tolerances'

const MIDDLE: Point = [BOX / 2, BOX / 2]
/** For each unit that it is smaller than it need be, ink may lie this much nearer the middle than the small room. */
const LEEWAY = 0.5

/** As a share of the large letter's model. */
const HALF_SIZE = 0.6

/** Whether ink is a half-size っ, ゃ, ゅ or ょ, wherever it lies. Small vowels are too rare to be told by size alone. */
export const isHalfSize = (lines: readonly Polyline[], { text, large }: Letter): boolean =>
  /[っゃゅょッャュョ]/.test(text) &&
  spanOf(lines) <= HALF_SIZE * spanOf(large?.model.map(({ points }) => points) ?? [])

/** Whether ink is small, and towards the room where the guide shows a small kana. */
export function isWrittenSmall(lines: readonly Polyline[], room: Point): boolean {
  const spare = LARGEST_SMALL - spanOf(lines)
  const centre = centreOf(lines)
  return spare >= 0 && distance(centre, room) < distance(centre, MIDDLE) + spare * LEEWAY
}
