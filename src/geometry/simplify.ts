import type { InkStroke } from './ink'
import { between, clamp, distance } from './point'

/** How far a point that is left out may lie from the line that is kept: in the box, in ms, and in pressure. */
const LEEWAY = { place: 0.2, time: 100, pressure: 0.1 }

/** How badly the straight line from point `from` to point `to` stands for point `at`. Up to 1 is within the leeway. */
function misfit({ points, times, pressures = [] }: InkStroke, from: number, to: number, at: number): number {
  const [a, b, point] = [points[from], points[to], points[at]]
  if (!a || !b || !point) return 0
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]]
  const share = clamp(((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy) || 0, 0, 1)
  const gapIn = (values: readonly number[]): number =>
    Math.abs((values[at] ?? 0) - (values[from] ?? 0) * (1 - share) - (values[to] ?? 0) * share)
  return Math.max(
    distance(point, between(a, b, share)) / LEEWAY.place,
    gapIn(times) / LEEWAY.time,
    gapIn(pressures) / LEEWAY.pressure,
  )
}

/** The indexes of the points that give the stroke its shape, pace and weight, by Douglas and Peucker's method. */
export function simplify(stroke: InkStroke): number[] {
  const kept = stroke.points.length > 0 ? [0] : []
  const ends = stroke.points.length > 1 ? [stroke.points.length - 1] : []
  for (let to = ends.pop(); to !== undefined; to = ends.pop()) {
    const from = kept[kept.length - 1] ?? 0
    let [worst, most] = [0, 1]
    for (let at = from + 1; at < to; at++) {
      const amount = misfit(stroke, from, to, at)
      if (amount > most) [worst, most] = [at, amount]
    }
    if (worst) ends.push(to, worst)
    else kept.push(to)
  }
  return kept
}
