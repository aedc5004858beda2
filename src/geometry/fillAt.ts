import { fillsOf, linesOf } from './colouring'
import { CRAYONS, type Ink, type InkStroke, type Paint } from './ink'
import type { Point, Polyline } from './point'
import { boundsOf } from './polyline'
import { regionAt } from './regionAt'

/** Saving moves an outline by less than this. */
const ALIKE = 1

function isSame(one: Polyline, other: Polyline): boolean {
  const [a, b] = [boundsOf([one]), boundsOf([other])]
  return (['left', 'right', 'top', 'bottom'] as const).every((side) => Math.abs(a[side] - b[side]) < ALIKE)
}

/** The patch that a tap adds to a drawing. None if it is there already, so that each undo shows. */
export function fillAt(drawing: Ink, point: Point, fill: Paint): InkStroke | undefined {
  const lines = linesOf(drawing).map(({ points }) => points)
  if (lines.length === 0) return undefined
  const points = regionAt(lines, point)
  const there = fillsOf(drawing)
    .filter((patch) => isSame(patch.points, points))
    .pop()
  return there?.fill === fill ? undefined : { points, times: points.map(() => 0), crayon: CRAYONS[0], fill }
}
