import { isKana, type Script } from '../../kana/chart'
import { bend, type Fit } from './bend'
import type { Parting } from './marks'
import { memoised, once } from '../memoised'
import { misfitOf } from './misfit'
import { shapeOf } from './shape'
import { sketchDistance, sketchOf } from './sketch'
import { unmarkedLetters, wholeTemplates, type Template } from './templates'
import { traitsOf, type TraitBead } from './traits'

/** That a drawing, parted in one way, is a template. `rough` is the distance between their sketches. */
export interface Guess {
  readonly template: Template
  readonly parting: Parting
  readonly ink: () => readonly TraitBead[]
  readonly rough: number
}

export interface Fitted {
  readonly fit: Fit
  readonly misfit: number
}

export const spelling = (plain: string, mark: string): string => (plain + mark).normalize()

/** The forms of every plain letter that can carry the mark. */
export const templatesUnder = (mark: string, script: Script): Template[] => UNDER[script](mark)

const under = (script: Script) =>
  memoised((mark) =>
    unmarkedLetters(script)
      .filter((plain) => !mark || isKana(spelling(plain, mark)))
      .flatMap(wholeTemplates),
  )
const UNDER = { hiragana: under('hiragana'), katakana: under('katakana') }

export function guessesFrom(parting: Parting, templates: readonly Template[]): Guess[] {
  const shape = shapeOf(parting.body)
  const sketch = sketchOf(shape)
  // Most partings never reach a shortlist, so their traits wait until they are wanted.
  const ink = once(() => traitsOf(shape))
  return templates.map((template) => ({
    template,
    parting,
    ink,
    rough: sketchDistance(sketch, template.sketch),
  }))
}

/** Bends the template onto the ink. This is the slow part, so only guesses with near sketches should come here. */
export function fitted<Tried extends Guess>(guess: Tried): Tried & Fitted {
  const fit = bend(guess.template.wire, guess.ink())
  return { ...guess, fit, misfit: misfitOf(fit, guess.rough) }
}
