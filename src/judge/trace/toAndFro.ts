import type { Polyline } from '../../geometry/point'
import { lengthOf } from '../../geometry/polyline'
import { agreement, beadsOf, NO_BEAD } from '../beads'
import { steadied } from '../lines'

/** A shake smaller than this is no change of course. */
const SHAKE = 3
const SPACING = 2
/** A corner turns by more than a right angle, near enough, within three beads. */
const SHARP = 0.1
/** A slip backwards makes two corners. More than that, and this close together, is going to and fro. */
const SLIP_CORNERS = 2
const LONGEST_LEG = 26

export function cornersIn(line: Polyline): number {
  const beads = beadsOf(steadied(line, SHAKE), SPACING)
  let corners = 0
  for (let at = 3; at < beads.length; at++) {
    if (agreement(beads[at - 3] ?? NO_BEAD, beads[at] ?? NO_BEAD) > SHARP) continue
    corners++
    at += 2
  }
  return corners
}

/** Whether a line is a zigzag or scrubbing, wherever it lies. `expected` corners are the guide's own. */
export function goesToAndFro(line: Polyline, expected: number): boolean {
  const corners = cornersIn(line)
  return corners > expected + SLIP_CORNERS && lengthOf(steadied(line, SHAKE)) / corners < LONGEST_LEG
}
