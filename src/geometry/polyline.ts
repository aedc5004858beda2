import { between, distance, type Point, type Polyline } from './point'

const ORIGIN: Point = [0, 0]

export interface Bounds {
  left: number
  top: number
  right: number
  bottom: number
}

export const startOf = (line: Polyline): Point => line[0] ?? ORIGIN
export const endOf = (line: Polyline): Point => line[line.length - 1] ?? ORIGIN

export function lengthOf(line: Polyline): number {
  let total = 0
  let previous = startOf(line)
  for (const point of line) {
    total += distance(previous, point)
    previous = point
  }
  return total
}

/** `count` points, evenly spaced along the line, from its start to its end. */
export function resample(line: Polyline, count: number): Point[] {
  const step = lengthOf(line) / (count - 1)
  const points = [startOf(line)]
  let previous = startOf(line)
  let walked = 0
  for (const point of line) {
    const leg = distance(previous, point)
    while (leg > 0 && points.length < count - 1 && points.length * step <= walked + leg) {
      points.push(between(previous, point, (points.length * step - walked) / leg))
    }
    walked += leg
    previous = point
  }
  while (points.length < count) points.push(endOf(line))
  return points
}

/** The line again with about `spacing` between its points. */
export function respace(line: Polyline, spacing: number): Point[] {
  return resample(line, Math.max(2, Math.round(lengthOf(line) / spacing) + 1))
}

export function boundsOf(lines: readonly Polyline[]): Bounds {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
  for (const line of lines) {
    for (const [x, y] of line) {
      bounds.left = Math.min(bounds.left, x)
      bounds.right = Math.max(bounds.right, x)
      bounds.top = Math.min(bounds.top, y)
      bounds.bottom = Math.max(bounds.bottom, y)
    }
  }
  return bounds
}
