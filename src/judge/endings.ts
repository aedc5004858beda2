import type { InkStroke } from '../geometry/ink'
import { distance } from '../geometry/point'
import { endOf, lengthOf, startOf } from '../geometry/polyline'
import type { Letter } from '../kana/letters'
import { agreement, beadsOf, NO_BEAD } from './beads'
import { hookShare } from './trace/hook'

/** A rest of this long before the lift is a stop, as in kakitori's StrokeEndingChecker. */
const STOP_MS = 80
/** In units of the box, which is about 4 px on the board. A resting finger moves less. */
const STILL = 0.6
/** A sweep keeps at least this share of the stroke's speed through its last `STOP_MS`. */
const SWEEP_PACE = 0.7
/** And it covers this many times `STILL` a second: two thirds of the pace at which a stroke is shown. */
const SLOWEST_SWEEP = 75
/** A hook's way is taken over this many units. */
const TIP = 4

/** How the finger left the glass. Slowing down with no rest is neither. */
export function liftOf({ points, times }: InkStroke, still = STILL): 'tome' | 'harai' | null {
  const timeAt = (at: number): number => times[at] ?? 0
  const lastOf = (counts: (at: number) => boolean): number => [...times.keys()].filter(counts).pop() ?? 0
  const arrived = lastOf((at) => distance(points[at] ?? endOf(points), endOf(points)) > still) + 1
  if (timeAt(times.length - 1) - timeAt(arrived) >= STOP_MS) return 'tome'
  if (timeAt(arrived) < STOP_MS) return null
  const from = lastOf((at) => timeAt(at) <= timeAt(arrived) - STOP_MS)
  const speed = lengthOf(points.slice(from)) / (timeAt(arrived) - timeAt(from))
  return speed >= Math.max((SWEEP_PACE * lengthOf(points)) / timeAt(arrived), (SLOWEST_SWEEP * still) / 1000)
    ? 'harai'
    : null
}

/** Whether her line for one of the letter's strokes ends as that stroke is taught to. */
export function endsAsTaught(letter: Letter, index: number, ink: InkStroke): boolean {
  const [ending, model = []] = [letter.endings[index], letter.model[index]?.points]
  const end = endOf(ink.points)
  if (!ending || distance(end, endOf(model)) > distance(end, startOf(model))) return false
  if (ending !== 'hane') return liftOf(ink) === ending
  const taught = beadsOf(model, TIP)
  const body = taught[Math.floor(taught.length * (1 - (hookShare(letter, index) || 0.5))) - 1] ?? NO_BEAD
  const [tip = NO_BEAD, hook = NO_BEAD] = [beadsOf(ink.points, TIP).pop(), taught.pop()]
  return agreement(tip, hook) > Math.max(0, agreement(tip, body))
}
