import type { Alphabet } from '../../kana/letters'
import { bend, type Fit } from './bend'
import type { MarkSplit } from './marks'
import { memoised, once } from '../memoised'
import { misfitOf } from './misfit'
import { shapeOf } from './shape'
import { sketchDistance, sketchOf } from './sketch'
import { wholeTemplates, type Template } from './templates'
import { traitsOf, type TraitBead } from './traits'

/** That a drawing, split in one way, is a template. `rough` is the distance between their sketches. */
export interface Guess {
  readonly template: Template
  readonly split: MarkSplit
  readonly ink: () => readonly TraitBead[]
  readonly rough: number
}

export interface Fitted {
  readonly fit: Fit
  readonly misfit: number
}

/** The text of a template's letter with a mark on it. */
export const markedText = ({ letter }: Template, mark: string): string => (letter.text + mark).normalize()

/** The forms of every plain letter that can carry the mark. */
export const templatesUnder = (mark: string, alphabet: Alphabet): Template[] => under(alphabet)(mark)

const under = memoised((alphabet: Alphabet) =>
  memoised((mark: string) =>
    alphabet
      .filter((letter) => !letter.large && letter.mark === mark)
      .flatMap((letter) => wholeTemplates(letter.base ?? letter)),
  ),
)

export function guessesFrom(split: MarkSplit, templates: readonly Template[]): Guess[] {
  const shape = shapeOf(split.body)
  const sketch = sketchOf(shape)
  // Most splits never reach a shortlist, so their traits wait until they are wanted.
  const ink = once(() => traitsOf(shape))
  return templates.map((template) => ({
    template,
    split,
    ink,
    rough: sketchDistance(sketch, template.sketch),
  }))
}

/** Bends the template onto the ink. This is the slow part, so only guesses with near sketches should come here. */
export function fitted<Tried extends Guess>(guess: Tried): Tried & Fitted {
  const fit = bend(guess.template.wire, guess.ink())
  return { ...guess, fit, misfit: misfitOf(fit, guess.rough) }
}
