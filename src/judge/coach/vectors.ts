import { distance, type Point, type Polyline } from '../../geometry/point'
import { endOf, lengthOf, resample, startOf } from '../../geometry/polyline'
import { mean } from '../stats'

export const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]]
export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]]
export const times = ([x, y]: Point, factor: number): Point => [x * factor, y * factor]
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1]
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0]

export const heading = (from: Point, to: Point): Point =>
  times(minus(to, from), 1 / (distance(from, to) || 1))
export const headingOf = (line: Polyline): Point => heading(startOf(line), endOf(line))

/** In radians, clockwise on the screen. */
export const angleBetween = (a: Point, b: Point): number => Math.atan2(cross(a, b), dot(a, b))

export const middleOf = (points: Polyline): Point => [
  mean(points.map(([x]) => x)),
  mean(points.map(([, y]) => y)),
]

/** The middle of a line's ink, however its points are spaced. */
export const weightedMiddle = (line: Polyline): Point => middleOf(resample(line, 16))

export const scaledAbout = (centre: Point, factor: number, point: Point): Point =>
  plus(centre, times(minus(point, centre), factor))

export function turnedAbout(centre: Point, angle: number, point: Point): Point {
  const [x, y] = minus(point, centre)
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  return plus(centre, [x * cos - y * sin, x * sin + y * cos])
}

/** 1 for a straight line, and less the farther round it goes. */
export const straightness = (line: Polyline): number =>
  distance(startOf(line), endOf(line)) / (lengthOf(line) || 1)

/** Of several measures of one thing, the nearest to 0, or 0 if they disagree on its sign. */
export const agreed = (...measures: number[]): number =>
  Math.max(0, Math.min(...measures)) + Math.min(0, Math.max(...measures))
