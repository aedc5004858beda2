import { BOX, type Polyline } from '../../geometry/point'
import type { Letter } from '../../kana/letters'
import { bend } from './bend'
import { misfitOf } from './misfit'
import { memoised } from '../memoised'
import { shapeOf } from './shape'
import { sketchDistance, sketchOf } from './sketch'
import { schoolForm, wholeTemplates } from './templates'
import { traitsOf } from './traits'

/** The misfit of an ordinary hand. A mirror image that fits as well cannot be told from a slant. */
const ORDINARY = 0.4

export const mirror = (lines: readonly Polyline[]): Polyline[] =>
  lines.map((line) => line.map(([x, y]) => [BOX - x, y]))

/** Whether a plain letter is its own mirror image, or nearly so, as ニ and ロ are. */
export const isSymmetric = memoised((letter: Letter) => {
  const [school] = wholeTemplates(letter)
  const image = shapeOf(mirror(schoolForm(letter)))
  if (!school) return false
  const fit = bend(school.wire, traitsOf(image))
  return misfitOf(fit, sketchDistance(sketchOf(image), school.sketch)) < ORDINARY
})
