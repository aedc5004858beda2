import type { Ink, InkStroke } from '../../geometry/ink'
import { between, type Polyline } from '../../geometry/point'

/** Ink does not record how long she waited between strokes. */
const PAUSE_MS = 450
/** A stroke on which her finger rested is hurried to this, and a flick is slowed to be seen. */
const STROKE_MS = { least: 250, most: 5000 }

const tookOf = ({ times }: InkStroke): number => times[times.length - 1] ?? 0
const shownFor = (stroke: InkStroke): number =>
  Math.min(STROKE_MS.most, Math.max(STROKE_MS.least, tookOf(stroke)))

export const replayLength = (ink: Ink): number =>
  ink.reduce((sum, stroke) => sum + PAUSE_MS + shownFor(stroke), 0)

/** Saved ink has few points on a straight run, so the tip moves on between them. */
function pointsBy({ points, times }: InkStroke, ms: number): Polyline {
  const next = times.findIndex((time) => time > ms)
  const [from, to, left = 0, due = 0] = [points[next - 1], points[next], times[next - 1], times[next]]
  if (!from || !to || left === ms) return next === -1 ? points : points.slice(0, next)
  return [...points.slice(0, next), between(from, to, (ms - left) / (due - left))]
}

/** As much of her ink as there is `ms` into the replay. */
export function inkAt(ink: Ink, ms: number): Ink {
  return ink.flatMap((stroke, index) => {
    const share = (ms - replayLength(ink.slice(0, index)) - PAUSE_MS) / shownFor(stroke)
    if (share < 0) return []
    return [{ ...stroke, points: pointsBy(stroke, share * tookOf(stroke)) }]
  })
}
