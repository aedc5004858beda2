import { agreement, gapBetween, NO_BEAD } from '../beads'
import type { Fit } from './bend'
import type { Shape } from './shape'
import { grouped, mean, shareOf } from '../stats'

/** What each kind of difference adds. The sum is about 0.4 for an ordinary hand, and above 1 for a scrawl. */
const WEIGHT = {
  misses: 3.5,
  sketch: 1,
  turned: 0.5,
  length: 1,
  tips: 0.5,
  hops: 1.5,
  borrowed: 0.2,
  spare: 0.2,
}
const BACKWARDS = 0.15
const FARTHEST_TIP = 0.7
/** Neighbouring beads of ink whose matches are more beads apart than this have hopped. */
const LONGEST_STEP = 3

/** How unlike a model the ink is, from the model bent onto it and the distance between their sketches. */
export function misfitOf(ink: Shape, fit: Fit, sketchDistance: number): number {
  const { bent, pairs } = fit
  return (
    WEIGHT.misses * (rootMeanSquare(bent) + rootMeanSquare(pairs)) +
    WEIGHT.sketch * sketchDistance +
    WEIGHT.turned * mean(bent.map((bead) => 1 - agreement(bead, bead.home))) +
    WEIGHT.length * Math.log(bent.length / pairs.length) ** 2 +
    WEIGHT.tips * tipDistance(ink, fit) +
    WEIGHT.hops * hopShare(fit) +
    WEIGHT.borrowed * borrowedShare(fit) +
    WEIGHT.spare * spareShare(fit)
  )
}

/** A slight charge for ink that runs against the model. It settles ソ against ン, which differ in little else. */
export const backwardsCharge = ({ pairs }: Fit): number =>
  BACKWARDS * shareOf(pairs, ({ ink, wire }) => agreement(ink, wire) < 0)

/** Squaring lets one small part with no match, such as the knot of る, outweigh a general wobble. */
const rootMeanSquare = (matches: readonly { miss: number }[]): number =>
  Math.sqrt(mean(matches.map(({ miss }) => miss * miss)))

/** How far the model's free ends are from ends of the ink. Extra lifts cost nothing. */
function tipDistance({ strokes }: Shape, { bent }: Fit): number {
  const ends = strokes.flatMap((beads) => [beads[0] ?? NO_BEAD, beads[beads.length - 1] ?? NO_BEAD])
  const gaps = bent
    .filter((bead) => bead.home.tip)
    .map((tip) => Math.min(FARTHEST_TIP, ...ends.map((end) => gapBetween(tip, end))))
  return gaps.length > 0 ? mean(gaps) : 0
}

/** How often an unbroken line of ink jumps from one part of the model to another, as a scrawl does. */
function hopShare({ pairs }: Fit): number {
  return shareOf(pairs, ({ line, wire: { home } }, index) => {
    const before = pairs[index - 1]
    if (before?.line !== line) return false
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
  const lines = grouped(pairs, (pair) => pair.line)
  return Math.max(...lines.map((beads) => shareOf(beads, ({ line, wire }) => wire.match?.line !== line)))
}
