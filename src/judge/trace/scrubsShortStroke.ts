import type { Polyline } from '../../geometry/point'
import { lengthOf } from '../../geometry/polyline'
import type { Letter } from '../../kana/letters'
import { gapBetween, NO_BEAD } from '../beads'
import { sum } from '../stats'
import { cornersIn } from './toAndFro'
import { trackOf } from './track'

/** The allowances for a slip and for wobble are as long as a stroke this short, so they do not show a scrub. */
const SHORT_STROKE = 50
/** Its ends lie this share of its length apart, or more. The ring of ゜ has no one direction. */
const STRAIGHT = 0.6
const RING_PASSES = 2.5
/** The least move along the stroke, and across it, that is more than wobble. */
const SWING = { along: 3.5, across: 6 }
/** There and back is tracing. A third pass over this share of the way is a scrub, as are so many swings. */
const SCRUB = { passes: 3, share: 0.5, swings: 5 }
/** Each pass along a curve swings out and in. A zigzag swings more, and this share as far as it goes along. */
const CURVE_SWINGS = 2
const ZIGZAG_SHARE = 0.8

/** Whether a line goes to and fro along a short stroke, or from side to side of it. */
export function scrubsShortStroke(letter: Letter, stroke: number, line: Polyline): boolean {
  const { beads = [], body = Infinity } = trackOf(letter)[stroke] ?? {}
  if (body > SHORT_STROKE) return false
  const [first = NO_BEAD, last = NO_BEAD] = [beads[0], beads.filter(({ at }) => at < body).pop()]
  const chord = gapBetween(first, last)
  if (chord < body * STRAIGHT)
    return lengthOf(line) > body * RING_PASSES && cornersIn(line) >= SCRUB.passes - 1
  const [dx, dy] = [(last.x - first.x) / chord, (last.y - first.y) / chord]
  const ahead = line.map(([x, y]) => x * dx + y * dy)
  const along = swingsIn(ahead, SWING.along)
  const across = swingsIn(
    line.map(([x, y]) => y * dx - x * dy),
    SWING.across,
  )
  const way =
    ahead.reduce((a, b) => Math.max(a, b), -Infinity) - ahead.reduce((a, b) => Math.min(a, b), Infinity)
  const passes = along.filter((swing) => swing > way * SCRUB.share).length
  const isZigzag =
    across.length > CURVE_SWINGS * Math.max(1, passes) && sum(across) > sum(along) * ZIGZAG_SHARE
  return passes >= SCRUB.passes || along.length >= SCRUB.swings || isZigzag
}

/** The size of each move one way that is at least `least`, in turn. */
function swingsIn(values: readonly number[], least: number): number[] {
  const swings: number[] = []
  let [low, high, way] = [Infinity, -Infinity, 0]
  for (const value of values) {
    ;[low, high] = [Math.min(low, value), Math.max(high, value)]
    if (way <= 0 && value - low >= least) [high, way] = [value, 1]
    else if (way >= 0 && high - value >= least) [low, way] = [value, -1]
    else swings.pop()
    if (way !== 0) swings.push(high - low)
  }
  return swings
}
