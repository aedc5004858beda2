import { distance, type Polyline } from '../../geometry/point'
import { lengthOf, respace, startOf } from '../../geometry/polyline'
import { isDot, isValidLine, steadied, TREMOR } from '../lines'

/** Twice the longest model stroke. Longer ink is a scribble, and is refused before any slow work. */
const LONGEST_INK = 600
/** Going back one unit along her own ink counts as this much distance, so at a crossing the later pass wins. */
const BACKING_COST = 0.25

/** The ways to read the pieces of an attempt: as one line carried on, and as a fresh start with the last. */
export function attemptsIn(pieces: readonly Polyline[], gap: number): Polyline[] {
  let whole: Polyline = []
  let last: Polyline = []
  for (const piece of pieces) {
    if (!isValidLine(piece) || isDot(piece)) continue
    last = steadied(piece, TREMOR)
    whole = stitched(whole, last, gap)
    if (lengthOf(whole) > LONGEST_INK) whole = []
  }
  return [...new Set([whole, last])].filter((line) => line.length > 0 && lengthOf(line) <= LONGEST_INK)
}

/** The line carried on by the piece, less what the piece goes over again. A piece begun elsewhere stands alone. */
function stitched(line: Polyline, piece: Polyline, gap: number): Polyline {
  if (line.length === 0) return piece
  const trail = respace(line, 1)
  const start = startOf(piece)
  let [joint, least] = [-1, Infinity]
  trail.forEach((point, index) => {
    const apart = distance(point, start)
    const cost = apart + (trail.length - index) * BACKING_COST
    if (apart <= gap && cost < least) [joint, least] = [index, cost]
  })
  return joint < 0 ? piece : [...trail.slice(0, joint + 1), ...piece]
}
