import type { Polyline } from '../../geometry/point'
import { lengthOf } from '../../geometry/polyline'
import { largeOf } from '../../kana/chart'
import { modelOf } from '../../kana/models'
import { spanOf, steadied, TREMOR } from '../lines'
import { sum } from '../stats'
import { withoutPatches } from './patches'

/** Against the model's: she may write it large, go over some of it again, and lift within its strokes. */
const MOST = { length: { times: 1.4, more: 120 }, moreLines: 8, passes: 2 }

const inkIn = (lines: readonly Polyline[]): number => sum(lines.map(lengthOf))

/** Whether there is more ink than anyone needs for this letter, so that adding to it cannot mend it. */
export function isTooMuchInk(kana: string, lines: readonly Polyline[]): boolean {
  const steady = (line: Polyline): Polyline => steadied(line, TREMOR)
  const model = modelOf(largeOf(kana)).map(({ points }) => steady(points))
  const most = inkIn(model) * MOST.length.times + MOST.length.more
  const hers = lines.map(steady)
  if (hers.length > model.length + MOST.moreLines || inkIn(hers) > most * MOST.passes) return true
  // A line that only goes over another spoils nothing.
  return inkIn(hers) > most && inkIn(withoutPatches(hers, spanOf(lines))) > most
}
