import { distance, type Point, type Polyline } from '../../geometry/point'
import { endOf, lengthOf, respace, startOf } from '../../geometry/polyline'
import { spanOf } from '../lines'

/** As shares of the drawing's span. Her ink is about 0.06 wide, so lines nearer than `ON_TOP` merge. */
const ON_TOP = 0.05
const LARGEST_SERIF = 0.13
const STEP = 0.025
/** A serif hangs from a line at least this many times its size. */
const SERIF_HOST = 2.5

/** The drawing less the lines that add nothing to its shape: a second go over a stroke, or a serif at its end. */
export function withoutPatches(lines: readonly Polyline[], span: number): Polyline[] {
  const kept: Polyline[] = []
  const inked: Point[] = []
  const isNear = (point: Point, others: Polyline): boolean =>
    others.some((other) => distance(point, other) < span * ON_TOP)

  for (const line of [...lines].sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const points = respace(line, span * STEP)
    const size = spanOf([line])
    const hosts = size < span * LARGEST_SERIF ? kept.filter((host) => spanOf([host]) > size * SERIF_HOST) : []
    const isSerif = hosts.some((host) => isNear(startOf(host), points) || isNear(endOf(host), points))
    if (isSerif || points.every((point) => isNear(point, inked))) continue
    kept.push(line)
    inked.push(...points)
  }
  return lines.filter((line) => kept.includes(line))
}
