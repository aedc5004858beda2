import { gapBetween, type Bead } from '../beads'
import { SHAPE_SPACING, type Shape } from './shape'

/** A bead of a model, with its place in the writing. */
export interface WireBead extends Bead {
  /** Counted through the whole letter, in the taught order. */
  readonly number: number
  readonly stroke: number
  /** Whether a stroke begins or ends here, clear of every other stroke. */
  readonly tip: boolean
}

/** A model as something that can be bent. */
export interface Wire {
  readonly beads: readonly WireBead[]
  /** For each pair of beads, row by row, how much a pull on one moves the other. */
  readonly ties: Float32Array
}

/** A pull carries this far along its own stroke, and more weakly to whatever lies near. */
const REACH_ALONG = 0.7
const REACH_ACROSS = 0.5
const TIE_ACROSS = 0.2
const TOUCHING = 0.25

const fading = (apart: number, reach: number): number => Math.exp(-((apart / reach) ** 2) / 2)

export function wireOf({ strokes }: Shape): Wire {
  let number = 0
  const beads = strokes.flatMap((own, stroke) =>
    own.map((bead, index): WireBead => {
      const touches = (other: readonly Bead[]): boolean =>
        other !== own && other.some((near) => gapBetween(bead, near) < TOUCHING)
      const tip = (index === 0 || index === own.length - 1) && !strokes.some(touches)
      return { x: bead.x, y: bead.y, dx: bead.dx, dy: bead.dy, number: number++, stroke, tip }
    }),
  )
  const ties = new Float32Array(beads.length ** 2)
  let cell = 0
  for (const a of beads) {
    for (const b of beads) {
      const along = a.stroke === b.stroke ? fading((a.number - b.number) * SHAPE_SPACING, REACH_ALONG) : 0
      ties[cell++] = along + TIE_ACROSS * fading(gapBetween(a, b), REACH_ACROSS)
    }
  }
  return { beads, ties }
}
