import { agreement, gapBetween, type Bead } from '../beads'
import type { Fit } from './bend'
import { grouped, mean, shareOf, sum } from '../stats'
import { surroundingsDistance } from './surroundings'

/** What each kind of difference adds. The sum is about 0.4 for an ordinary hand, and above 1 for a scrawl. */
const WEIGHT = {
  misses: 1.5,
  sketch: 0.2,
  surroundings: 0.14,
  tips: 0.12,
  hops: 1.3,
  borrowed: 0.4,
  curl: 0.013,
}
const BACKWARDS = 0.18
const FARTHEST_TIP = 0.7
/** Neighbouring beads of ink whose matches are more beads apart than this have hopped. */
const LONGEST_STEP = 3

/** How unlike a model the ink is, from the model bent onto it and the distance between their sketches. */
export function misfitOf(fit: Fit, sketchDistance: number): number {
  return (
    WEIGHT.misses * (rootMeanSquare(fit.bent) + rootMeanSquare(fit.pairs)) +
    WEIGHT.sketch * sketchDistance +
    WEIGHT.surroundings * unlikeSurroundings(fit) +
    WEIGHT.tips * looseTips(fit) +
    WEIGHT.hops * hopShare(fit) +
    WEIGHT.borrowed * borrowedShare(fit) +
    WEIGHT.curl * extraCurl(fit)
  )
}

/** A slight charge for ink that runs against the model. It settles ソ against ン, which differ in little else. */
export const backwardsCharge = ({ pairs }: Fit): number =>
  BACKWARDS * shareOf(pairs, ({ ink, wire }) => agreement(ink, wire) < 0)

/** Squaring lets one small part with no match, such as the knot of る, outweigh a general wobble. */
const rootMeanSquare = (matches: readonly { miss: number }[]): number =>
  Math.sqrt(mean(matches.map(({ miss }) => miss * miss)))

/** How far the ink around each bead differs from that around its match, seen from both sides. */
const unlikeSurroundings = ({ bent, pairs }: Fit): number =>
  mean(pairs.map(({ ink, wire }) => surroundingsDistance(ink.surroundings, wire.home.surroundings))) +
  mean(bent.map(({ home, match }) => surroundingsDistance(home.surroundings, (match?.ink ?? home).surroundings)))

/** How far the free ends of the model are from ends of the ink, and the reverse. Extra lifts cost nothing. */
function looseTips({ bent, pairs }: Fit): number {
  const inkEnds = pairs.map(({ ink }) => ink).filter(({ end }) => end)
  const wireEnds = bent.filter(({ home }) => home.end)
  const gap = (tip: Bead, ends: readonly Bead[]): number =>
    Math.min(FARTHEST_TIP, ...ends.map((end) => gapBetween(tip, end)))
  return sum([
    ...wireEnds.filter(({ home }) => home.tip).map((tip) => gap(tip, inkEnds) ** 2),
    ...inkEnds.filter(({ tip }) => tip).map((tip) => gap(tip, wireEnds) ** 2),
  ])
}

/** How often an unbroken line of ink jumps from one part of the model to another, as a scrawl does. */
function hopShare({ pairs }: Fit): number {
  return shareOf(pairs, ({ ink, wire: { home } }, index) => {
    const before = pairs[index - 1]
    if (before?.ink.stroke !== ink.stroke) return false
    const from = before.wire.home
    return from.stroke !== home.stroke || Math.abs(from.number - home.number) > LONGEST_STEP
  })
}

/** The most that a model stroke leans on another's ink, as when both bars of ほ fall on the one bar of は. */
function borrowedShare({ bent }: Fit): number {
  const strokes = grouped(bent, (bead) => bead.home.stroke)
  return Math.max(
    ...strokes.map((beads) => shareOf(beads, ({ home, match }) => match?.wire.home.stroke !== home.stroke)),
  )
}

/** How much more the ink turns than the model does, in radians. */
const extraCurl = ({ bent, pairs }: Fit): number =>
  Math.max(0, sum(pairs.map(({ ink }) => ink.turn)) - sum(bent.map(({ home }) => home.turn)))
