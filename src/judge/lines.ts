import { distance, type Point, type Polyline } from '../geometry/point'
import { boundsOf, endOf, startOf } from '../geometry/polyline'

/** Ink that spans less than this is a tap. Every model stroke is several times as long. */
const DOT_SPAN = 2.5
/** A finger that traces trembles by less than this. */
export const TREMOR = 2

/** The longer side of the box round the lines. */
export function spanOf(lines: readonly Polyline[]): number {
  const { left, top, right, bottom } = boundsOf(lines)
  return Math.max(0, right - left, bottom - top)
}

export function centreOf(lines: readonly Polyline[]): Point {
  const { left, top, right, bottom } = boundsOf(lines)
  return [(left + right) / 2, (top + bottom) / 2]
}

export const isDot = (line: Polyline): boolean => !(spanOf([line]) >= DOT_SPAN)

export const isValidLine = (line: Polyline): boolean =>
  line.every((point) => Number.isFinite(point[0] + point[1]))

/** Drops every point within `reach` of the last one kept, so a trembling or resting finger adds no length. */
export function steadied(line: Polyline, reach: number): Point[] {
  let last = startOf(line)
  const kept = [last]
  for (const point of line) {
    if (distance(last, point) >= reach) kept.push((last = point))
  }
  return last === endOf(line) ? kept : [...kept, endOf(line)]
}
