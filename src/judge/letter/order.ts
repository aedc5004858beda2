import { agreement } from '../beads'
import type { Fit, Pair } from './bend'
import { grouped, mean, median } from '../stats'

/**
 * Whether the strokes came in the model's order and run its way. The ink is grouped both by her lines and by
 * the model's strokes, since she may break one stroke in two or run two into one.
 */
export function inTaughtOrder({ pairs }: Fit): boolean {
  const drawn = grouped(pairs, (pair) => pair.ink.stroke)
  const taught = grouped(pairs, (pair) => pair.wire.home.stroke)
  return (
    [...drawn, ...taught].every(runsForwards) &&
    rising(drawn.map((group) => median(group.map((pair) => pair.wire.home.number)))) &&
    rising(taught.map((group) => median(group.map((pair) => pairs.indexOf(pair)))))
  )
}

const runsForwards = (pairs: readonly Pair[]): boolean =>
  mean(pairs.map(({ ink, wire }) => agreement(ink, wire))) > 0

const rising = (values: readonly number[]): boolean =>
  values.every((value, index) => value >= (values[index - 1] ?? 0))
