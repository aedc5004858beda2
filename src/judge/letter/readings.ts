import type { Polyline } from '../../geometry/point'
import { baseOf, isKana, scriptOf } from '../../kana/chart'
import { bend, type Fit } from './bend'
import { HALF_TICKS, partingsOf, TICKS, type Parting } from './marks'
import { misfitOf } from './misfit'
import { isSymmetric, mirror } from './mirror'
import { shapeOf, type Shape } from './shape'
import { sketchDistance, sketchOf } from './sketch'
import { lackingTemplates, unmarkedLetters, wholeTemplates, type Template } from './templates'

/** What the drawing is, if a reading is right: the letter asked for, or one of its rivals. */
export type Claim = 'asked' | 'mirrored' | 'lacking' | 'other'

interface Guess {
  readonly claim: Claim
  readonly template: Template
  readonly parting: Parting
  readonly shape: Shape
  readonly rough: number
}

export interface Reading extends Guess {
  readonly fit: Fit
  readonly misfit: number
}

/** Bending is the slow part, so only the rivals with the nearest sketches are bent. */
const SHORTLIST = 10

/** The likeliest readings of a drawing that should be `kana` (not a small one), best first. */
export function readingsOf(kana: string, lines: readonly Polyline[]): Reading[] {
  const guesses = guessesAt(kana, lines).sort((a, b) => a.rough - b.rough)
  const asked = guesses.filter(({ claim }) => claim === 'asked')
  const rivals = guesses.filter(({ claim }) => claim !== 'asked').slice(0, SHORTLIST)
  return [...asked, ...rivals]
    .map((guess) => {
      const fit = bend(guess.template.wire, guess.shape)
      return { ...guess, fit, misfit: misfitOf(guess.shape, fit, guess.rough) }
    })
    .sort((a, b) => a.misfit - b.misfit)
}

export const spelling = (plain: string, mark: string): string => (plain + mark).normalize()

function guessesAt(kana: string, lines: readonly Polyline[]): Guess[] {
  const base = baseOf(kana)
  const mark = kana.normalize('NFD').slice(1)
  const letters = unmarkedLetters(scriptOf(kana))

  const upright = partingsOf(lines).flatMap((parting) => {
    if (parting.mark === HALF_TICKS)
      return mark === TICKS ? compare(parting, wholeTemplates(base), () => 'lacking') : []
    const whole = letters
      .filter((plain) => !parting.mark || isKana(spelling(plain, parting.mark)))
      .flatMap(wholeTemplates)
    if (parting.mark !== mark) return compare(parting, whole, () => 'other')
    return compare(parting, [...whole, ...lackingTemplates(base)], (template) =>
      template.kana !== base ? 'other' : template.missing === null ? 'asked' : 'lacking',
    )
  })
  const mirrored = partingsOf(mirror(lines))
    .filter((parting) => parting.mark === mark && (mark !== '' || !isSymmetric(base)))
    .flatMap((parting) => compare(parting, wholeTemplates(base), () => 'mirrored'))
  return [...upright, ...mirrored]
}

function compare(
  parting: Parting,
  templates: readonly Template[],
  claimOf: (template: Template) => Claim,
): Guess[] {
  const shape = shapeOf(parting.body)
  const sketch = sketchOf(shape)
  return templates.map((template) => ({
    claim: claimOf(template),
    template,
    parting,
    shape,
    rough: sketchDistance(sketch, template.sketch),
  }))
}
