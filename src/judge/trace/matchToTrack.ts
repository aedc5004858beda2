import { agreement, gapBetween, type Bead } from '../beads'
import type { TrackBead } from './track'

/** An ink bead, and the guide bead that it was drawn along. `way` is -1 against the taught direction. */
export interface Match {
  readonly ink: Bead
  readonly guide: TrackBead
  readonly way: 1 | -1
}

/** For each bead of ink, as units of distance from the guide. */
const COST = { off: 11, rightAngle: 6, backwards: 0.3, stay: 1.5, hurry: 1.5 }
/** For each change of course. They are what keeps ink on its own stroke where another one crosses. */
const CHANGE = { turn: 7, joinOrLeave: 8 }
const OUT_OF_REACH = 18

/**
 * The likeliest way in which the ink went over the guide, by Viterbi's algorithm: along any stroke in either
 * direction, turning back, or off the guide (`null`). `charges` makes some guide beads less likely.
 */
export function matchToTrack(
  ink: readonly Bead[],
  track: readonly TrackBead[],
  charges: readonly number[],
): (Match | null)[] {
  // State 2n is guide bead n forwards, 2n + 1 the same backwards, and the last is off the guide.
  const off = 2 * track.length
  const width = off + 1
  const cameFrom = new Uint16Array(ink.length * width)
  let [totals, next] = [new Float32Array(width), new Float32Array(width)]
  let best = off
  const total = (state: number): number => totals[state] ?? Infinity

  let row = 0
  for (const bead of ink) {
    const left = total(best) + CHANGE.joinOrLeave
    const outside = total(off) <= left ? off : best
    const joined = Math.min(total(off), left) + CHANGE.joinOrLeave
    next[off] = Math.min(total(off), left) + COST.off
    cameFrom[row + off] = outside
    best = off
    next.fill(Infinity, 0, off)
    track.forEach((guide, place) => {
      const gap = gapBetween(bead, guide)
      if (gap > OUT_OF_REACH) return
      for (let way = 1; way >= -1; way -= 2) {
        const state = 2 * place + (way < 0 ? 1 : 0)
        let from = outside
        let least = joined
        for (let back = 0; back <= 2; back++) {
          const last = place - back * way
          if (last < 0 || last >= track.length || track[last]?.stroke !== guide.stroke) break
          const before = state - 2 * back * way
          const cost = total(before) + (back === 0 ? COST.stay : back === 2 ? COST.hurry : 0)
          const turned = back < 2 ? total(before ^ 1) + CHANGE.turn : Infinity
          if (Math.min(cost, turned) >= least) continue
          least = Math.min(cost, turned)
          from = cost <= turned ? before : before ^ 1
        }
        const misfit = gap + COST.rightAngle * (1 - way * agreement(bead, guide))
        next[state] = least + misfit + (charges[place] ?? 0) + (way < 0 ? COST.backwards : 0)
        cameFrom[row + state] = from
        if ((next[state] ?? Infinity) < (next[best] ?? Infinity)) best = state
      }
    })
    ;[totals, next] = [next, totals]
    row += width
  }

  return [...ink]
    .reverse()
    .map((bead): Match | null => {
      const [guide, way] = [track[best >> 1], best & 1 ? -1 : 1] as const
      row -= width
      best = cameFrom[row + best] ?? off
      return guide ? { ink: bead, guide, way } : null
    })
    .reverse()
}
