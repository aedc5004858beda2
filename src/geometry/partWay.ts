import { between, type Polyline } from './point'
import { resample } from './polyline'

const POINTS = 60

/** One line, bent this share of the way into another. It always has the same number of points. */
export function partWay(from: Polyline, to: Polyline, share: number): Polyline {
  const end = resample(to, POINTS)
  return resample(from, POINTS).map((point, at) => between(point, end[at] ?? point, share))
}
