import type { InkStroke } from '../geometry/ink'
import { BOX, type Point } from '../geometry/point'

/** Where a square lies, in the units of the stroke that is drawn over it. */
export interface Place {
  readonly at: number
  readonly x: number
  readonly y: number
  readonly side: number
}

/** ゛ is often put outside the square, so the one that she last wrote in reaches this share further. */
const REACH = 0.22

/** The square that a stroke was meant for, and the stroke in that square's own box. */
export function landing(
  stroke: InkStroke,
  places: readonly Place[],
  last: number | null,
): { at: number; stroke: InkStroke } | undefined {
  const middle = (axis: 0 | 1): number =>
    stroke.points.reduce((sum, point) => sum + point[axis], 0) / stroke.points.length
  const [midX, midY] = [middle(0), middle(1)]
  const away = ({ at, x, y, side }: Place): number =>
    Math.max(Math.abs(midX - x - side / 2), Math.abs(midY - y - side / 2)) / side - (at === last ? REACH : 0)
  const [place] = [...places].sort((a, b) => away(a) - away(b))
  if (!place) return undefined
  const scale = BOX / place.side
  const points = stroke.points.map(([x, y]): Point => [(x - place.x) * scale, (y - place.y) * scale])
  return { at: place.at, stroke: { ...stroke, points } }
}
