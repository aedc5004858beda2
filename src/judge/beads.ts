import { distance, type Point, type Polyline } from '../geometry/point'
import { lengthOf, resample } from '../geometry/polyline'

/** A place on a line and the way the line runs there, as a unit vector. Lines are compared bead by bead. */
export interface Bead {
  x: number
  y: number
  dx: number
  dy: number
}

/** Stands in where an index cannot be out of range, but the compiler does not know it. */
export const NO_BEAD: Bead = { x: 0, y: 0, dx: 0, dy: 0 }

/** One bead in the middle of each of the equal legs, about `spacing` long, that the line is cut into. */
export function beadsOf(line: Polyline, spacing: number, atLeast = 2): Bead[] {
  const joints = resample(line, Math.max(atLeast, Math.round(lengthOf(line) / spacing)) + 1)
  return joints.slice(1).map((to, index) => {
    const from = joints[index] ?? to
    const leg = distance(from, to) || 1
    return {
      x: (from[0] + to[0]) / 2,
      y: (from[1] + to[1]) / 2,
      dx: (to[0] - from[0]) / leg,
      dy: (to[1] - from[1]) / leg,
    }
  })
}

export const gapBetween = (a: Bead, b: Bead): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2)

/** 1 when two beads run the same way, 0 at right angles, -1 against each other. */
export const agreement = (a: Bead, b: Bead): number => a.dx * b.dx + a.dy * b.dy

export const moved = (beads: readonly Bead[], [right, down]: Point): Bead[] =>
  beads.map(({ x, y, dx, dy }) => ({ x: x + right, y: y + down, dx, dy }))
