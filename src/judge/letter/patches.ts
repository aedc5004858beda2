import { distance, type Point, type Polyline } from '../../geometry/point'
import { endOf, lengthOf, respace, startOf } from '../../geometry/polyline'
import { centreOf, spanOf } from '../lines'

/** As shares of the drawing's span. Her ink is about 0.06 wide, so lines nearer than `ON_TOP` merge. */
const ON_TOP = 0.05
const STEP = 0.025
const LARGEST_SERIF = 0.2
/** A line this short on the right may be a tick of ゛, and the other tick lies as near as this. */
const TICK = 0.3
/** A serif hangs from a line at least this many times its size. */
const SERIF_HOST = 2.5

const pointsOf = (line: Polyline, span: number): Point[] => respace(line, span * STEP)

const isOn = (point: Point, inked: Polyline, span: number): boolean =>
  inked.some((other) => distance(point, other) < span * ON_TOP)

/** The drawing less each line that only goes over longer ones again. */
export function withoutPatches(lines: readonly Polyline[], span: number): Polyline[] {
  const inked: Point[] = []
  const patches: Polyline[] = []
  for (const line of [...lines].sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const points = pointsOf(line, span)
    if (points.every((point) => isOn(point, inked, span))) patches.push(line)
    else inked.push(...points)
  }
  const [middle] = centreOf(lines)
  const ticks = lines.filter(
    (line) => !patches.includes(line) && spanOf([line]) < span * TICK && centreOf([line])[0] > middle,
  )
  // She may draw the ticks of ゛ on top of each other, so a second go at a lone tick stays.
  const isSecondTick = (patch: Polyline): boolean => {
    const [first, other] = ticks.filter((tick) => distance(centreOf([tick]), centreOf([patch])) < span * TICK)
    return (
      !!first && !other && pointsOf(patch, span).every((point) => isOn(point, pointsOf(first, span), span))
    )
  }
  return lines.filter((line) => !patches.includes(line) || isSecondTick(line))
}

/** The drawing less the small lines at the ends of long ones, which copy the brush marks of print. */
export function withoutSerifs(lines: readonly Polyline[]): Polyline[] {
  const span = spanOf(lines)
  return lines.filter((line) => {
    const size = spanOf([line])
    if (size >= span * LARGEST_SERIF) return true
    const points = pointsOf(line, span)
    const hosts = lines.filter((host) => spanOf([host]) > size * SERIF_HOST)
    return !hosts.some((host) => isOn(startOf(host), points, span) || isOn(endOf(host), points, span))
  })
}
