import { getStroke } from 'perfect-freehand'
import type { InkStroke } from './ink'
import { between, distance, type Polyline } from './point'

/** How much a brush follows pressure. At half pressure it is as wide as the crayon. */
export const BRUSH_THINNING = 0.7
/** perfect-freehand's own limits are meant for pixels, so every stroke is shaped as if it were this wide. */
const SHAPED_WIDTH = 30
const LEGS_A_WIDTH = 6

const outlines = new WeakMap<InkStroke, Map<number, Polyline>>()

/** The edge of a finished brush stroke, `width` units wide at half pressure. */
export function brushOutline(stroke: InkStroke, width: number): Polyline {
  const known = outlines.get(stroke) ?? new Map<number, Polyline>()
  const outline = known.get(width) ?? shaped(stroke, SHAPED_WIDTH / width)
  outlines.set(stroke, known.set(width, outline))
  return outline
}

function shaped({ points, pressures = [] }: InkStroke, scale: number): Polyline {
  // A saved stroke has few points, and the library would round off what lies between them.
  const samples = points.flatMap((to, at) => {
    const from = points[at - 1] ?? to
    const [after = 0.5, before = after] = [pressures[at], pressures[at - 1]]
    const legs = Math.min(200, Math.ceil((distance(from, to) * scale * LEGS_A_WIDTH) / SHAPED_WIDTH)) || 1
    return Array.from({ length: legs }, (_, leg) => {
      const share = (leg + 1) / legs
      return [...between(from, to, share).map((value) => value * scale), before + (after - before) * share]
    })
  })
  const options = { size: SHAPED_WIDTH, thinning: BRUSH_THINNING, simulatePressure: false, last: true }
  return getStroke(samples, { ...options, streamline: 0.2, smoothing: 0.1 }).map(([x = 0, y = 0]) => [
    x / scale,
    y / scale,
  ])
}
