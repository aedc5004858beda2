import type { Crayon } from '../../geometry/ink'
import { BOX, clamp, type Pixel, type Point } from '../../geometry/point'
import { endOf, lengthOf } from '../../geometry/polyline'
import { liftOf } from '../../judge/endings'
import type { Sample } from '../input/contact'
import { curveTo } from './curveTo'

export const MOST_POINTS = 10_000
/** The share of each new pressure that a brush follows. The rest smooths out the Pencil's jitter. */
const PRESSURE_FOLLOW = 0.35
const STILL_PX = 4
/** Over how much of its end, at most, a brush changes, and to how many times its pressure. */
const BRUSH_ENDS = {
  harai: { px: 150, share: 0.35, pressure: 0 },
  tome: { px: 30, share: 0.2, pressure: 1.25 },
}

export interface Tool {
  readonly crayon: Crayon
  readonly brush: boolean
}

/** The stroke under her finger: an `InkStroke` that is still growing. */
export interface LiveStroke {
  points: Point[]
  times: number[]
  pressures?: number[]
  readonly crayon: Crayon
}

/** Where the board is on the glass, and when the stroke began. */
export interface StrokeOrigin extends Pixel {
  readonly side: number
  readonly time: number
}

export const newStroke = ({ crayon, brush }: Tool): LiveStroke => ({
  points: [],
  times: [],
  crayon,
  ...(brush && { pressures: [] }),
})

/** Adds her sample, and before it the points of a curve if she has come far since the last. */
export function addSample(stroke: LiveStroke, sample: Sample, frame: StrokeOrigin): void {
  if (stroke.points.length >= MOST_POINTS) thin(stroke)
  const { points, times, pressures } = stroke
  const unit = BOX / frame.side
  const to: Point = [(sample.x - frame.x) * unit, (sample.y - frame.y) * unit]
  const time = Math.round(sample.time - frame.time)
  const [since = time, before = sample.pressure] = [
    times[times.length - 1],
    pressures?.[pressures.length - 1],
  ]
  const way = [...curveTo(points, to, unit), to]
  way.forEach((point, at) => {
    const share = (at + 1) / way.length
    points.push(point)
    times.push(Math.round(since + (time - since) * share))
    pressures?.push(before + (sample.pressure - before) * PRESSURE_FOLLOW * share)
  })
}

/** Notes when she lifted, and lets a brush thin out if it swept off the glass, or swell if it stopped. */
export function endStroke(stroke: LiveStroke, time: number, frame: StrokeOrigin): void {
  const { points, times, pressures } = stroke
  const lifted = Math.round(time - frame.time)
  if (points.length < 2) return
  if (lifted > (times[times.length - 1] ?? 0)) {
    points.push(endOf(points))
    times.push(lifted)
    pressures?.push(pressures[pressures.length - 1] ?? 0)
  }
  const unit = BOX / frame.side
  const lift = pressures && liftOf(stroke, STILL_PX * unit)
  if (!lift) return
  const { px, share, pressure } = BRUSH_ENDS[lift]
  const reach = Math.min(px * unit, lengthOf(points) * share)
  let back = 0
  for (let at = points.length - 1; back < reach; at--) {
    pressures[at] = clamp((pressures[at] ?? 0) * (pressure + ((1 - pressure) * back) / reach), 0, 1)
    back += lengthOf(points.slice(at - 1, at + 1))
  }
}

function thin(stroke: LiveStroke): void {
  const last = stroke.points.length - 1
  const kept = (_: unknown, index: number): boolean => index % 2 === 0 || index === last
  stroke.points = stroke.points.filter(kept)
  stroke.times = stroke.times.filter(kept)
  if (stroke.pressures) stroke.pressures = stroke.pressures.filter(kept)
}
