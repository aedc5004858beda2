import type { Polyline } from '../../geometry/point'
import { CHART, lettersOn, type Script } from '../../kana/chart'
import { formsOf } from './forms'
import { memoised } from '../memoised'
import { shapeOf } from './shape'
import { sketchOf } from './sketch'
import { wireOf, type Wire } from './wire'

/** One thing that a drawing might be: a form of a plain letter, or its school form less one stroke. */
export interface Template {
  readonly kana: string
  readonly missing: number | null
  readonly sketch: Float32Array
  readonly wire: Wire
}

/** The letters that differ in shape: no small ones, and none with ゛ or ゜. */
export const unmarkedLetters = (script: Script): string[] => [...lettersOn(CHART[script][0]), 'ー']

export const wholeTemplates = memoised((kana) => formsOf(kana).map((form) => templateOf(kana, form, null)))

export const lackingTemplates = memoised((kana) => {
  const [school = []] = formsOf(kana)
  const without = (missing: number): Polyline[] => school.filter((_, stroke) => stroke !== missing)
  return school.length < 2 ? [] : school.map((_, missing) => templateOf(kana, without(missing), missing))
})

function templateOf(kana: string, lines: readonly Polyline[], missing: number | null): Template {
  const shape = shapeOf(lines)
  return { kana, missing, sketch: sketchOf(shape), wire: wireOf(shape) }
}
