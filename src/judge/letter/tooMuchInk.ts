import type { Polyline } from '../../geometry/point'
import { lengthOf } from '../../geometry/polyline'
import { largeOf } from '../../kana/chart'
import { modelOf } from '../../kana/models'
import { spanOf, steadied, TREMOR } from '../lines'
import { sum } from '../stats'
import { withoutPatches } from './patches'

/** Against the model's: she may write it large, go over some of it again, and lift within its strokes. */
const MOST = { length: { times: 1.4, more: 120 }, moreLines: 8, passes: 2 }

/** Whether there is more ink than anyone needs for this letter, so that adding to it cannot mend it. */
export function isTooMuchInk(kana: string, lines: readonly Polyline[]): boolean {
  const model = modelOf(largeOf(kana)).map(({ points }) => points)
  const inkIn = (all: readonly Polyline[]): number => sum(all.map((line) => lengthOf(steadied(line, TREMOR))))
  const most = inkIn(model) * MOST.length.times + MOST.length.more
  if (lines.length > model.length + MOST.moreLines || inkIn(lines) > most * MOST.passes) return true
  // A line that only goes over another spoils nothing.
  return (
    inkIn(lines) > most &&
    inkIn(
      withoutPatches(
        lines.map((line) => steadied(line, TREMOR)),
        spanOf(lines),
      ),
    ) > most
  )
}
