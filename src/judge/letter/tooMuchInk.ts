import type { Polyline } from '../../geometry/point'
import { lengthOf } from '../../geometry/polyline'
import { largeOf } from '../../kana/chart'
import { modelOf } from '../../kana/models'
import { steadied, TREMOR } from '../lines'
import { sum } from '../stats'

/** Against the model's: she may write it large, go over some of it again, and lift within its strokes. */
const MOST = { length: { times: 1.4, more: 120 }, moreLines: 8 }

/** Whether there is more ink than anyone needs for this letter, so that adding to it cannot mend it. */
export function isTooMuchInk(kana: string, lines: readonly Polyline[]): boolean {
  const model = modelOf(largeOf(kana)).map(({ points }) => points)
  const inkIn = (all: readonly Polyline[]): number => sum(all.map((line) => lengthOf(steadied(line, TREMOR))))
  return (
    lines.length > model.length + MOST.moreLines ||
    inkIn(lines) > inkIn(model) * MOST.length.times + MOST.length.more
  )
}
