import { BOX, distance, type Point, type Polyline } from '../../geometry/point'
import { ALL_KANA, isSmall, largeOf } from '../../kana/chart'
import { modelOf } from '../../kana/models'
import { centreOf, spanOf } from '../lines'
import { LARGEST_SMALL } from '../tolerances'

const MIDDLE: Point = [BOX / 2, BOX / 2]
/** For each unit that it is smaller than it need be, ink may lie this much nearer the middle than the small room. */
const LEEWAY = 0.5

const SMALL_FORMS = new Map(ALL_KANA.filter(isSmall).map((small) => [largeOf(small), small]))

/** The letter's small form if it has one and the ink is small and towards the lower left. Otherwise the letter. */
export function atItsSize(kana: string, lines: readonly Polyline[]): string {
  const small = SMALL_FORMS.get(kana)
  const spare = LARGEST_SMALL - spanOf(lines)
  if (!small || spare < 0) return kana
  const [centre, room] = [centreOf(lines), centreOf(modelOf(small).map(({ points }) => points))]
  return distance(centre, room) < distance(centre, MIDDLE) + spare * LEEWAY ? small : kana
}
