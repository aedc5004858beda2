import { gapBetween } from '../beads'
import { SHAPE_SPACING, type Shape } from './shape'
import { traitsOf, type TraitBead } from './traits'

/** A model as something that can be bent. */
export interface Wire {
  readonly beads: readonly TraitBead[]
  /** For each pair of beads, row by row, how much a pull on one moves the other. */
  readonly ties: Float32Array
}

/** A pull carries this far along its own stroke, and more weakly to whatever lies near. */
const REACH_ALONG = 0.7
const REACH_ACROSS = 0.5
const TIE_ACROSS = 0.2

const fading = (apart: number, reach: number): number => Math.exp(-((apart / reach) ** 2) / 2)

export function wireOf(shape: Shape): Wire {
  const beads = traitsOf(shape)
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
