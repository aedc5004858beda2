import { gapBetween, type Bead } from '../beads'
import { islandsOf } from './islands'
import type { Shape } from './shape'
import { surroundingsOf } from './surroundings'

/** A bead of a model or of her ink, with what can be said of it before either is bent. */
export interface TraitBead extends Bead {
  /** Counted through the whole drawing, in the order drawn. */
  readonly number: number
  readonly stroke: number
  /** The same for all strokes that are joined to each other. */
  readonly island: number
  /** Whether a stroke begins or ends here, and whether it does so clear of every other stroke. */
  readonly end: boolean
  readonly tip: boolean
  /** How far the stroke turns here, in radians. */
  readonly turn: number
  readonly surroundings: Float32Array
}

const TOUCHING = 0.25

export function traitsOf({ beads, strokes }: Shape): TraitBead[] {
  const islands = islandsOf(strokes)
  let number = 0
  return strokes.flatMap((own, stroke) =>
    own.map((bead, index): TraitBead => {
      const touches = (other: readonly Bead[]): boolean =>
        other !== own && other.some((near) => gapBetween(bead, near) < TOUCHING)
      const end = index === 0 || index === own.length - 1
      const { x, y, dx, dy } = bead
      const tip = end && !strokes.some(touches)
      const [turn, surroundings] = [turnAt(own, index), surroundingsOf(bead, beads)]
      return {
        x,
        y,
        dx,
        dy,
        number: number++,
        stroke,
        island: islands[stroke] ?? 0,
        end,
        tip,
        turn,
        surroundings,
      }
    }),
  )
}

/** Taken over two beads on each side, so that a quick wobble cancels out. */
function turnAt(beads: readonly Bead[], index: number): number {
  const [a, b, c, d] = [beads[index - 2], beads[index - 1], beads[index], beads[index + 1]]
  if (!a || !b || !c || !d) return 0
  const [inX, inY, outX, outY] = [a.dx + b.dx, a.dy + b.dy, c.dx + d.dx, c.dy + d.dy]
  return Math.abs(Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY)) / 2
}
