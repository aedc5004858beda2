import { distance } from '../../geometry/point'
import { endOf, lengthOf, startOf } from '../../geometry/polyline'
import type { ModelStroke } from '../../kana/models'
import { beadsOf, type Bead } from '../beads'

/** A model stroke, in one of its two directions, ready for ink to be laid along it. */
export interface GuideStroke {
  readonly beads: readonly Bead[]
  /** The distance from one bead to the next. */
  readonly step: number
  /** The length that is asked for, which leaves out any hook. */
  readonly body: number
  /** The length that comes before the body: the hook of a reversed stroke. */
  readonly lead: number
  /** A ring may be begun anywhere, so its beads go round twice. */
  readonly closed: boolean
}

const SPACING = 2.5
const FEWEST_BEADS = 6
/** A stroke is a ring if its ends are closer than this share of its length. */
const RING_GAP = 0.1

export function guideOf({ points, hook }: ModelStroke, hookShare: number, reversed: boolean): GuideStroke {
  const path = [...points, ...hook]
  const length = lengthOf(path)
  const closed = distance(startOf(path), endOf(path)) < length * RING_GAP
  const flick = closed ? 0 : length * hookShare
  const beads = beadsOf(reversed ? path.reverse() : path, SPACING, FEWEST_BEADS)
  return {
    beads: closed ? [...beads, ...beads] : beads,
    step: length / beads.length,
    body: length - flick,
    lead: reversed ? flick : 0,
    closed,
  }
}
