import type { Polyline } from './point'

/** Each names a `--crayon-…` colour of the theme. Saved ink holds these names, so none may be removed. */
export const CRAYONS = ['blue', 'red', 'orange', 'green', 'purple', 'brown'] as const
export type Crayon = (typeof CRAYONS)[number]

/** What she can fill a drawing with. Each names a `--tint-…` colour, and is saved as a crayon is. */
// prettier-ignore
export const PAINTS = ['red', 'orange', 'yellow', 'green', 'aqua', 'purple', 'pink', 'brown', 'black'] as const
export type Paint = (typeof PAINTS)[number]

/** One stroke as she drew it. */
export interface InkStroke {
  readonly points: Polyline
  /** For each point, milliseconds since the stroke began. */
  readonly times: readonly number[]
  /** For each point, 0 to 1. Only a brush stroke has them. */
  readonly pressures?: readonly number[]
  readonly crayon: Crayon
  /** In a drawing: it is no line, but the outline of a patch of this paint. */
  readonly fill?: Paint
}

/** A letter or a picture: strokes in the order she drew them. */
export type Ink = readonly InkStroke[]
