// A finger pushes the snail along a stroke. The board follows it live, and the machine replays it at the lift.
import { distance, type Point, type Polyline } from '../../geometry/point'
import { endOf, lengthOf, respace, startOf } from '../../geometry/polyline'
import { isDot, steadied, TREMOR } from '../../judge/lines'

/** In units of the box: how near the snail a finger takes hold of it, and how far from it that hold is lost. */
const HOLD = { within: 18, lostAt: 24 }
/** The snail looks this far along its road for the finger. Less than a knot, so that it goes round one. */
const AHEAD = 10
/** A tap sends it this far, or half of a short road. */
const HOP = 26
/** It goes the last of the way by itself: this far, or this share of a short road. */
const HOME = { within: 10, share: 0.25 }
/** A push is at most this many times as long as the snail's way, and this much more. A scribble is longer. */
const DETOUR = { times: 2, more: 6 }

/** Where the snail stands. A road has a point at each unit, and `at` is the index of one. */
export interface Snail {
  readonly road: Polyline
  readonly at: number
}

export const placeOf = ({ road, at }: Snail): Point => road[at] ?? startOf(road)

export const takesHold = (snail: Snail, finger: Point): boolean =>
  distance(placeOf(snail), finger) <= HOLD.within

/** The snail after the finger that holds it has moved, or null if the finger has left it behind. */
export function followed(snail: Snail, finger: Point): Snail | null {
  const { road } = snail
  const gap = (at: number): number => distance(road[at] ?? finger, finger)
  let { at } = snail
  for (let next = at + 1; next < road.length && next <= at + AHEAD; next++) if (gap(next) < gap(at)) at = next
  return gap(at) > HOLD.lostAt ? null : { road, at }
}

/** Where a whole line leaves the snail. A scribble, or a line that begins elsewhere, does not move it. */
export function pushedBy(snail: Snail, line: Polyline): Snail {
  const { road } = snail
  const end = road.length - 1
  if (!takesHold(snail, startOf(line))) return snail
  let { at } = snail
  if (isDot(line)) at += Math.min(HOP, Math.ceil(end / 2))
  else {
    for (const finger of respace(line, 1)) {
      const next = followed({ road, at }, finger)
      if (!next) break
      at = next.at
    }
    const overshoot = Math.min(HOLD.lostAt, distance(placeOf({ road, at }), endOf(line)))
    const longest = (at - snail.at) * DETOUR.times + DETOUR.more + overshoot
    if (at === snail.at || lengthOf(steadied(line, TREMOR)) > longest) return snail
  }
  return { road, at: end - at <= Math.min(HOME.within, end * HOME.share) ? end : at }
}
