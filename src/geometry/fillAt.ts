import { fillsOf, linesOf } from './colouring'
import { CRAYONS, type Ink, type InkStroke, type Paint } from './ink'
import type { Polyline } from './point'
import { boundsOf, resample } from './polyline'
import { regionAt, regionsAlong } from './regionAt'

/** Saving moves an outline by less than this. */
const ALIKE = 1

function isSame(one: Polyline, other: Polyline): boolean {
  const [a, b] = [boundsOf([one]), boundsOf([other])]
  return (['left', 'right', 'top', 'bottom'] as const).every((side) => Math.abs(a[side] - b[side]) < ALIKE)
}

/** None if it is there already, so that each undo shows. */
function patchOf(drawing: Ink, points: Polyline, fill: Paint): InkStroke[] {
  const there = fillsOf(drawing)
    .filter((patch) => isSame(patch.points, points))
    .pop()
  return there?.fill === fill ? [] : [{ points, times: points.map(() => 0), crayon: CRAYONS[0], fill }]
}

/** The patches that a tap or a rub adds to a drawing: every shape that it touches, or else what is nearest its middle. */
export function fillsAlong(drawing: Ink, rub: Polyline, fill: Paint): InkStroke[] {
  const lines = linesOf(drawing).map(({ points }) => points)
  const middle = resample(rub, 3)[1] ?? rub[0]
  if (lines.length === 0 || !middle) return []
  const touched = regionsAlong(lines, rub)
  return (touched.length > 0 ? touched : [regionAt(lines, middle)]).flatMap((points) =>
    patchOf(drawing, points, fill),
  )
}
