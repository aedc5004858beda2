import type { Polyline } from '../../geometry/point'
import { baseOf, isSmall } from '../../kana/chart'
import { modelOf } from '../../kana/models'

/** In units of the box. The marks of ゛ and the ring of ゜ would merge at the usual width. */
const WIDTH = { usual: 6.4, crowded: 4.4 }

export const linesOf = (kana: string): Polyline[] => modelOf(kana).map((stroke) => stroke.points)

export function guideWidth(kana: string, stroke = 0): number {
  return isSmall(kana) || stroke >= modelOf(baseOf(kana)).length ? WIDTH.crowded : WIDTH.usual
}
