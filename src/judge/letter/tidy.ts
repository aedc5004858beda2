import { distance, type Polyline } from '../../geometry/point'
import { endOf, lengthOf, startOf } from '../../geometry/polyline'
import { agreement, beadsOf, NO_BEAD } from '../beads'
import { isValidLine, spanOf, steadied } from '../lines'
import { sum } from '../stats'
import { withoutPatches } from './patches'

/** In units of the box: anything smaller is a slip of the finger. */
const SMALLEST_LETTER = 5
/** As shares of the drawing's span. */
const SPECK = 0.025
const TREMOR = 0.03
const TOUCHING = 0.04
const SKIP = 0.12
const LARGEST_REJOINED = 0.55
/** A skip runs ahead of the line, within this cosine. */
const AHEAD = 0.6
/** In spans: twice what the longest letter needs. */
const LONGEST_INK = 10
const MOST_LINES = 24

/**
 * A whole drawing with specks, tremor and patches removed, and short lines rejoined where the finger only skipped.
 * Empty if there is too little or far too much ink for it to be a letter.
 */
export function tidied(strokes: readonly Polyline[]): Polyline[] {
  const valid = strokes.filter(isValidLine)
  // Measured twice, so that a stray tap far from the letter does not set its size.
  const speck = spanOf(valid) * SPECK
  const drawn = valid.filter((line) => spanOf([line]) > speck)
  const span = spanOf(drawn)
  if (span < SMALLEST_LETTER) return []

  const steady = drawn.map((line) => steadied(line, span * TREMOR))
  if (!(sum(steady.map(lengthOf)) / span < LONGEST_INK)) return []

  const lines: Polyline[] = []
  for (const line of withoutPatches(steady, span)) {
    const last = lines[lines.length - 1]
    if (last && carriesOn(last, line, span)) lines.splice(-1, 1, [...last, ...line])
    else lines.push(line)
  }
  return lines.length > MOST_LINES ? [] : lines
}

function carriesOn(last: Polyline, next: Polyline, span: number): boolean {
  // Only what could pass for ゛ matters. Elsewhere a join would do harm: it makes ア look like フ.
  if (spanOf([last, next]) > span * LARGEST_REJOINED) return false
  const gap = [endOf(last), startOf(next)] as const
  if (distance(...gap) < span * TOUCHING) return true
  const [before = NO_BEAD, across = NO_BEAD, after = NO_BEAD] = [last.slice(-3), gap, next.slice(0, 3)].map(
    (line) => beadsOf(line, Infinity, 1)[0],
  )
  return (
    distance(...gap) < span * SKIP && agreement(before, across) > AHEAD && agreement(across, after) > AHEAD
  )
}
