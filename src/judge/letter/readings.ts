import type { Polyline } from '../../geometry/point'
import { baseOf, scriptOf } from '../../kana/chart'
import { fitted, guessesFrom, templatesUnder, type Fitted, type Guess } from './guesses'
import { HALF_TICKS, partingsOf, TICKS, type Parting } from './marks'
import { isSymmetric, mirror } from './mirror'
import { lackingTemplates, wholeTemplates, type Template } from './templates'

/** What the drawing is, if a reading is right: the letter asked for, or one of its rivals. */
export type Claim = 'asked' | 'mirrored' | 'lacking' | 'other'

interface Claimed extends Guess {
  readonly claim: Claim
}

export type Reading = Claimed & Fitted

/** Bending is the slow part, so only the rivals with the nearest sketches are bent. */
const SHORTLIST = 10

/** The likeliest readings of a drawing that should be `kana` (not a small one), best first. */
export function readingsOf(kana: string, lines: readonly Polyline[]): Reading[] {
  const guesses = guessesAt(kana, lines).sort((a, b) => a.rough - b.rough)
  const asked = guesses.filter(({ claim }) => claim === 'asked')
  const rivals = guesses.filter(({ claim }) => claim !== 'asked').slice(0, SHORTLIST)
  return [...asked, ...rivals].map(fitted).sort((a, b) => a.misfit - b.misfit)
}

function guessesAt(kana: string, lines: readonly Polyline[]): Claimed[] {
  const base = baseOf(kana)
  const mark = kana.normalize('NFD').slice(1)

  const upright = partingsOf(lines).flatMap((parting) => {
    if (parting.mark === HALF_TICKS)
      return mark === TICKS ? compare(parting, wholeTemplates(base), () => 'lacking') : []
    const whole = templatesUnder(parting.mark, scriptOf(kana))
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

const compare = (
  parting: Parting,
  templates: readonly Template[],
  claimOf: (template: Template) => Claim,
): Claimed[] => guessesFrom(parting, templates).map((guess) => ({ ...guess, claim: claimOf(guess.template) }))
