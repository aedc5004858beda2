import type { Polyline } from '../../geometry/point'
import { lengthOf } from '../../geometry/polyline'
import { beadsOf, type Bead } from '../beads'
import { mean } from '../stats'

/** A drawing with its place and size taken out: centred, and with a spread of about 1. */
export interface Shape {
  readonly beads: readonly Bead[]
  /** The same beads, stroke by stroke. */
  readonly strokes: readonly (readonly Bead[])[]
}

export const SHAPE_SPACING = 0.18
const SAMPLES = 100
/** How far a tall or wide drawing is pulled towards square: 0 is not at all, 1 all the way. */
const SQUARING = 0.4
/** The narrower spread counts as at least this share of an even one, so that ー stays flat. */
const FLATTEST = 0.3

export function shapeOf(lines: readonly Polyline[]): Shape {
  const length = lines.reduce((sum, line) => sum + lengthOf(line), 0)
  const samples = lines.flatMap((line) => beadsOf(line, length / SAMPLES))
  const [centreX, spreadX] = moments(samples.map((bead) => bead.x))
  const [centreY, spreadY] = moments(samples.map((bead) => bead.y))
  const size = Math.hypot(spreadX, spreadY) || 1
  const scaleOf = (spread: number): number =>
    size * Math.max(FLATTEST, (spread * Math.SQRT2) / size) ** SQUARING
  const [scaleX, scaleY] = [scaleOf(spreadX), scaleOf(spreadY)]
  const strokes = lines
    .map((line): Polyline => line.map(([x, y]) => [(x - centreX) / scaleX, (y - centreY) / scaleY]))
    .map((line) => beadsOf(line, SHAPE_SPACING))
  return { beads: strokes.flat(), strokes }
}

function moments(values: readonly number[]): [centre: number, spread: number] {
  const centre = mean(values)
  return [centre, Math.sqrt(mean(values.map((value) => (value - centre) ** 2)))]
}
