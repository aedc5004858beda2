import type { InkStroke } from '../geometry/ink'
import { BOX, type Point } from '../geometry/point'
import { spanOf } from '../judge/lines'
import { mean } from '../judge/stats'

/** Where a square lies, in the units of the stroke that is drawn over it. */
export interface Place {
  /** `null` for a bare place, past the end of the sheet. */
  readonly at: number | null
  readonly x: number
  readonly y: number
  readonly side: number
}

/** ゛ is often put outside the square. So for a tick, the one that she last wrote in reaches further up and right. */
const TICK = { longest: 0.3, reach: 0.3 }

/** The square that a stroke was meant for, and the stroke in that square's own box. Nothing, on a bare place. */
export function landing(
  stroke: InkStroke,
  places: readonly Place[],
  last: number | null,
): { at: number; stroke: InkStroke } | undefined {
  const [midX, midY] = [mean(stroke.points.map(([x]) => x)), mean(stroke.points.map(([, y]) => y))]
  const span = spanOf([stroke.points])
  function away({ at, x, y, side }: Place): number {
    const reach = at !== null && at === last && span < TICK.longest * side ? TICK.reach : 0
    const [right, up] = [(midX - x) / side - 0.5, 0.5 - (midY - y) / side]
    return Math.max(-right, right - reach, -up, up - reach)
  }
  const [place] = [...places].sort((a, b) => away(a) - away(b))
  if (!place || place.at === null) return undefined
  const scale = BOX / place.side
  const points = stroke.points.map(([x, y]): Point => [(x - place.x) * scale, (y - place.y) * scale])
  return { at: place.at, stroke: { ...stroke, points } }
}

/** The other way: a stroke in a box, as it lies where that box is. */
export const strokeFrom = ({ x, y, side }: Omit<Place, 'at'>, stroke: InkStroke): InkStroke => ({
  ...stroke,
  points: stroke.points.map(([across, down]): Point => [x + (across * side) / BOX, y + (down * side) / BOX]),
})
