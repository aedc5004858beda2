import type { Point, Polyline } from '../../geometry/point'
import { endOf, lengthOf, respace, startOf } from '../../geometry/polyline'

/** Along the stroke from the starting dot, in units of the box. */
const ARROW = { from: 4.5, to: 17, head: 2 }

/** What is left of a model stroke once `reached` of it is drawn. */
export const restOf = (line: Polyline, reached = 0): Polyline =>
  line.slice(Math.min(line.length - 2, Math.round(reached * (line.length - 1))))

export const upTo = (line: Polyline, reached = 0): Polyline =>
  line.slice(0, Math.round(reached * (line.length - 1)) + 1)

/** The shaft and head of an arrow that lies on the line, just after its start. */
export function arrowOn(line: Polyline): Polyline[] {
  const points = respace(line, 0.5)
  const length = lengthOf(line)
  const to = Math.min(ARROW.to, length)
  const shaft = points.slice(Math.round(Math.min(ARROW.from, to / 2) * 2), Math.round(to * 2) + 1)
  const tip = endOf(shaft)
  const behind = shaft[shaft.length - 4] ?? startOf(line)
  const angle = Math.atan2(tip[1] - behind[1], tip[0] - behind[0])
  const barb = (turn: number): Point => around(tip, angle + turn, ARROW.head * Math.min(1, length / 12))
  return [shaft, [barb(2.45), tip, barb(-2.45)]]
}

const around = ([x, y]: Point, angle: number, radius: number): Point => [
  x + Math.cos(angle) * radius,
  y + Math.sin(angle) * radius,
]
