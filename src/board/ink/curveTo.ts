import { between, distance, type Point, type Polyline } from '../../geometry/point'

/** In CSS px. A corner between shorter legs is lost in the ink's width. */
const LEG = 12
/** In radians. A sharper turn was meant, as in く. */
const SHARPEST = 1.2
const SLIGHTEST = 0.03

/** The points between the end of her line and `to`, on an arc that leaves the way that the line was going. */
export function curveTo(line: Polyline, to: Point, unitsAPixel: number): Point[] {
  const from = line[line.length - 1]
  const length = from ? distance(from, to) : 0
  const legs = Math.floor(length / (LEG * unitsAPixel))
  if (!from || legs < 2) return []
  // The way is taken from as far back as the new leg is long, so that jitter bends nothing.
  const before = line
    .slice(-4 * legs)
    .reduce(
      (far, point) => (distance(point, from) >= length * 0.7 ? point : far),
      line[Math.max(0, line.length - 4 * legs)] ?? from,
    )
  const back = distance(before, from)
  const [x, y, dx, dy] = [from[0] - before[0], from[1] - before[1], to[0] - from[0], to[1] - from[1]]
  const turn = Math.atan2(x * dy - y * dx, x * dx + y * dy)
  if (back < length / 3 || Math.abs(turn) > SHARPEST || Math.abs(turn) < SLIGHTEST) return []
  const bulge = Math.tan((turn * length) / (length + back))
  return Array.from({ length: legs - 1 }, (_, at) => {
    const share = (at + 1) / legs
    const [straightX, straightY] = between(from, to, share)
    const out = bulge * share * (1 - share)
    return [straightX + dy * out, straightY - dx * out]
  })
}
