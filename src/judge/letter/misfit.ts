import { agreement, gapBetween, type Bead } from '../beads'
import type { Fit } from './bend'
import { grouped, mean, shareOf, sum } from '../stats'
import { surroundingsDistance } from './surroundings'
import type { TraitBead } from './traits'

/** What each kind of difference adds. The sum is about 0.4 for an ordinary hand, and above 1 for a scrawl. */
const WEIGHT = {
  misses: 0.65,
  sketch: 0.1,
  surroundings: 0.08,
  turned: 0.65,
  islands: 0.14,
  tips: 0.12,
  hops: 0.6,
  borrowed: 0.45,
  spare: 0.2,
  curl: 0.012,
}
const BACKWARDS = 0.24
/** Ink that runs to the right within this cosine is never backwards: a beginner draws every bar that way. */
const RIGHTWARDS = 0.8
const FARTHEST_TIP = 0.7
/** Neighbouring beads of ink whose matches are more beads apart than this have hopped. */
const LONGEST_STEP = 3
/** A line of fewer beads may be a stray touch, and is not held against a letter that leaves it over. */
const FEWEST_SPARE = 7

/** How unlike a model the ink is, from the model bent onto it and the distance between their sketches. */
export function misfitOf(fit: Fit, sketchDistance: number): number {
  return (
    WEIGHT.misses * (rootMeanSquare(fit.bent) + rootMeanSquare(fit.pairs)) +
    WEIGHT.sketch * sketchDistance +
    WEIGHT.surroundings * unlikeSurroundings(fit) +
    WEIGHT.turned * crosswise(fit) +
    WEIGHT.islands * extraIslands(fit) +
    WEIGHT.tips * looseTips(fit) +
    WEIGHT.hops * hopShare(fit) +
    WEIGHT.borrowed * borrowedShare(fit) +
    WEIGHT.spare * spareShare(fit) +
    WEIGHT.curl * extraCurl(fit)
  )
}

/** A slight charge for ink that runs against the model. It settles ソ against ン, which differ in little else. */
export const backwardsCharge = ({ pairs }: Fit): number =>
  BACKWARDS * shareOf(pairs, ({ ink, wire }) => agreement(ink, wire) < 0 && ink.dx < RIGHTWARDS)

/** Squaring lets one small part with no match, such as the knot of る, outweigh a general wobble. */
const rootMeanSquare = (matches: readonly { miss: number }[]): number =>
  Math.sqrt(mean(matches.map(({ miss }) => miss * miss)))

/** The mean difference of each bead of ink from its match, plus that of each bead of the model from its own. */
const overMatches = (
  { bent, pairs }: Fit,
  difference: (ink: TraitBead, model: TraitBead) => number,
): number =>
  mean(pairs.map(({ ink, wire }) => difference(ink, wire.home))) +
  mean(bent.map(({ home, match }) => difference(match?.ink ?? home, home)))

const unlikeSurroundings = (fit: Fit): number =>
  overMatches(fit, (ink, model) => surroundingsDistance(ink.surroundings, model.surroundings))

/** How far the ink lies across the model as it was before bending. Which way a line runs does not count. */
const crosswise = (fit: Fit): number => overMatches(fit, (ink, model) => 1 - agreement(ink, model) ** 2)

/** How many more separate parts the ink has than the model, as when the dots of ツ are taken for the bar of フ. */
function extraIslands({ bent, pairs }: Fit): number {
  const inked = new Set(pairs.map(({ ink }) => ink.island))
  return Math.max(0, inked.size - new Set(bent.map(({ home }) => home.island)).size)
}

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

/** The most that a line of ink is left over, as the second bar of き is when it is read as さ. */
function spareShare({ pairs }: Fit): number {
  const lines = grouped(pairs, ({ ink }) => ink.stroke).filter((beads) => beads.length >= FEWEST_SPARE)
  return Math.max(
    0,
    ...lines.map((beads) => shareOf(beads, ({ ink, wire }) => wire.match?.ink.stroke !== ink.stroke)),
  )
}

/** How much more the ink turns than the model does, in radians. */
const extraCurl = ({ bent, pairs }: Fit): number =>
  Math.max(0, sum(pairs.map(({ ink }) => ink.turn)) - sum(bent.map(({ home }) => home.turn)))
