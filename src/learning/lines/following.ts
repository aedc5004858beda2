import { distance, type Point, type Polyline } from '../../geometry/point'
import { endOf, lengthOf, respace, startOf } from '../../geometry/polyline'
import { isDot, steadied, TREMOR } from '../../judge/lines'
import { sum } from '../../judge/stats'
import type { Line } from './families'

const SPACING = 2
/** The share of a guide that she must reach, and of her ink that stays on the road if she holds the line. */
const SHARE = { reached: 0.8, onRoad: 0.9 }
/** Times the guide's length: the most ink with which a line is held, and the longest stroke that is ridden. */
const LENGTH = { held: 1.6, ridden: 2.5 }
/** A line is no test: after so many strokes more than it needs, it is over wherever they went. */
const SPARE_STROKES = 4

export interface Following {
  /** For each guide that she has drawn, the way along it: her own stroke, if one took it all. */
  readonly routes: readonly (Polyline | undefined)[]
  readonly isOver: boolean
  /** She drew every guide and kept to the road, in any number of pieces and either way. */
  readonly isHeld: boolean
}

const shareNear = (places: readonly Point[], others: readonly Point[], reach: number): number =>
  places.filter((place) => others.some((other) => distance(place, other) <= reach)).length / places.length

const spaced = (lines: readonly Polyline[]): Point[] => lines.flatMap((line) => respace(line, SPACING))

export function following({ guides, reach }: Line, lines: readonly Polyline[]): Following {
  const strokes = lines.filter((line) => !isDot(line)).map((line) => steadied(line, TREMOR))
  const reaches = (ink: readonly Polyline[], guide: Polyline): boolean =>
    shareNear(spaced([guide]), spaced(ink), reach) >= SHARE.reached
  const reached = guides.map((guide) => reaches(strokes, guide))
  const isWhole = !reached.includes(false)
  const isOver = isWhole || strokes.length >= guides.length + SPARE_STROKES

  function routeAlong(guide: Polyline): Polyline {
    const hers = strokes.find(
      (stroke) =>
        lengthOf(stroke) <= lengthOf(guide) * LENGTH.ridden &&
        reaches([stroke], guide) &&
        Math.min(...[startOf, endOf].map((end) => distance(end(stroke), endOf(guide)))) <= 2 * reach,
    )
    if (!hers) return guide
    const [first, last] = [distance(startOf(hers), startOf(guide)), distance(endOf(hers), startOf(guide))]
    return last + reach < first ? [...hers].reverse() : hers
  }

  return {
    routes: guides.map((guide, at) => (isOver || reached[at] ? routeAlong(guide) : undefined)),
    isOver,
    isHeld:
      isWhole &&
      sum(strokes.map(lengthOf)) <= sum(guides.map(lengthOf)) * LENGTH.held &&
      shareNear(spaced(strokes), spaced(guides), reach) >= SHARE.onRoad,
  }
}
