import type { Point } from '../geometry/point'
import type { Run } from './trace/track'

/** How far from the guide a stroke may stray. `standard` is the tolerance that is scored. */
export type Tolerance = 'wide' | 'standard' | 'narrow'

export type Verdict = 'ok' | 'backwards' | 'order' | 'unfinished' | 'wrong'

export interface TraceDiagnosis {
  readonly verdict: Verdict
  /** The model stroke that the ink follows: the due one, unless the verdict is `order`. */
  readonly stroke: number
  /** Whether the ink runs against that stroke's direction. */
  readonly reversed: boolean
  /**
   * The share of that stroke covered, from the end where the ink began. It is exactly 1 when enough of
   * the stroke is there, so `backwards` and `order` with less than 1 are also unfinished.
   */
  readonly reached: number
  readonly closeness: number
}

export interface RouteDiagnosis {
  /** The stretches of the letter that the ink went along, in the order drawn. */
  readonly runs: readonly Run[]
  /** Whether it went to and fro over them, as in colouring in. */
  readonly scrubbed: boolean
  readonly closeness: number
  /** The move that laid it on the guide, for the next line to begin from. */
  readonly drift?: Point
}

export interface LetterDiagnosis {
  /** Whether a reader would take the ink for the letter asked for. */
  readonly letter: boolean
  /** Whether the strokes came in the taught order and direction. */
  readonly order: boolean
  readonly mirrored: boolean
  /** The model stroke that was left out, if that is what is wrong. */
  readonly missing: number | null
  /** Another letter that was written instead. */
  readonly other: string | null
  /** A small kana written as large as an ordinary one. `letter` is still true. */
  readonly tooLarge: boolean
  readonly closeness: number
}
