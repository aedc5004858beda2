import type { Polyline } from '../../geometry/point'
import { CHART, lettersOn, type Script } from '../../kana/chart'
import { formsOf } from './forms'
import { memoised, once } from '../memoised'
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

/** A builder for each of a plain letter's templates, so that they can be prepared one at a time. */
export const templateBuilders = memoised((kana) => {
  const forms = formsOf(kana)
  const [school = []] = forms
  const without = (missing: number): Polyline[] => school.filter((_, stroke) => stroke !== missing)
  return {
    whole: forms.map((form) => once(() => templateOf(kana, form, null))),
    lacking: school.length < 2 ? [] : school.map((_, at) => once(() => templateOf(kana, without(at), at))),
  }
})

export const wholeTemplates = (kana: string): Template[] =>
  templateBuilders(kana).whole.map((build) => build())

export const lackingTemplates = (kana: string): Template[] =>
  templateBuilders(kana).lacking.map((build) => build())

function templateOf(kana: string, lines: readonly Polyline[], missing: number | null): Template {
  const shape = shapeOf(lines)
  return { kana, missing, sketch: sketchOf(shape), wire: wireOf(shape) }
}
