import type { LetterDiagnosis } from '../judge/verdict'
import type { Attempt, Mistake } from './child'

/** What her progress notes of a letter written with no guide. */
export function mistakesIn({
  letter,
  order,
  tooLarge,
  mirrored,
  missing,
}: LetterDiagnosis): Attempt['mistakes'] {
  if (missing !== null) return [{ kind: 'missing', stroke: missing }]
  if (!letter) return [{ kind: mirrored ? 'mirrored' : 'wrong' }]
  const kinds: Mistake[] = [...(order ? [] : ['order' as const]), ...(tooLarge ? ['tooLarge' as const] : [])]
  return kinds.map((kind) => ({ kind }))
}
