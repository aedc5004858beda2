import { BOX, type Polyline } from '../../geometry/point'
import { boundsOf } from '../../geometry/polyline'
import { centreOf, spanOf } from '../lines'
import { plus, scaledAbout } from './vectors'

const MARGIN = 3

/** The letter shrunk and moved as little as keeps it in its square. */
export function inSquare(lines: readonly Polyline[]): Polyline[] {
  const scale = Math.min(1, (BOX - 2 * MARGIN) / spanOf(lines))
  const centre = centreOf(lines)
  const shrunk = lines.map((line) => line.map((point) => scaledAbout(centre, scale, point)))
  const { left, top, right, bottom } = boundsOf(shrunk)
  const back = (low: number, high: number): number =>
    Math.max(0, MARGIN - low) - Math.max(0, high - BOX + MARGIN)
  return shrunk.map((line) => line.map((point) => plus(point, [back(left, right), back(top, bottom)])))
}
