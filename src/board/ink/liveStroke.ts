import type { Crayon } from '../../geometry/ink'
import { BOX, type Pixel, type Point } from '../../geometry/point'
import type { Sample } from '../input/contact'

export const MOST_POINTS = 10_000
/** The share of each new pressure that a brush follows. The rest smooths out the Pencil's jitter. */
const PRESSURE_FOLLOW = 0.35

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

export function addSample(stroke: LiveStroke, sample: Sample, frame: StrokeOrigin): void {
  if (stroke.points.length >= MOST_POINTS) thin(stroke)
  stroke.points.push([((sample.x - frame.x) / frame.side) * BOX, ((sample.y - frame.y) / frame.side) * BOX])
  stroke.times.push(Math.round(sample.time - frame.time))
  const before = stroke.pressures?.[stroke.pressures.length - 1] ?? sample.pressure
  stroke.pressures?.push(before + (sample.pressure - before) * PRESSURE_FOLLOW)
}

function thin(stroke: LiveStroke): void {
  const last = stroke.points.length - 1
  const kept = (_: unknown, index: number): boolean => index % 2 === 0 || index === last
  stroke.points = stroke.points.filter(kept)
  stroke.times = stroke.times.filter(kept)
  if (stroke.pressures) stroke.pressures = stroke.pressures.filter(kept)
}
