import { HERSELF } from '../../words/grammar/herself'
import type { VerbId } from '../../words/grammar/verbs'
import type { WordKind } from '../../words/word'
import { wordOf } from '../../words/words'
import type { Part } from './entries'

/** What takes a noun's part on the stage. Nothing does for a word such as さんぽ. */
export function shownFor(part: Part): string | undefined {
  if ('standIn' in part) return part.standIn.shownAs
  return 'thing' in part ? (part.isHer ? HERSELF : part.thing) : undefined
}

/** She, her family and whatever she has made up count as people. */
export function kindOf(part: Part): WordKind {
  const thing = shownFor(part)
  return thing === undefined ? 'thing' : (wordOf(thing)?.kind ?? 'person')
}

const LIVING: readonly WordKind[] = ['person', 'animal', 'bird', 'bug', 'fish']
const EATEN: readonly WordKind[] = ['food', 'fish']

export const isLiving = (part: Part): boolean => LIVING.includes(kindOf(part))

export const isTime = ({ text }: Part): boolean => ['あさ', 'ひる', 'よる'].includes(text)

export const isPlace = (part: Part): boolean =>
  ['building', 'nature'].includes(kindOf(part)) ||
  ['おふろ', 'トイレ', 'くも', 'くさ'].includes(shownFor(part) ?? '')

/** えをかく and だいすき have pictures, but are things only by themselves. */
export const isPhrase = (part: Part): boolean =>
  'thing' in part && /を|^(だい)?すき$/.test(part.thing) && wordOf(part.thing) !== undefined

type Kinds = Partial<Record<VerbId, readonly WordKind[]>>

/** What a verb is usually done to, or by. This only settles a word with two meanings: anything may be eaten. */
export const USUAL_OBJECTS: Kinds = {
  たべる: EATEN,
  なめる: EATEN,
  やく: EATEN,
  つる: ['fish'],
  みがく: ['body'],
  よむ: ['thing'],
  よぶ: LIVING,
}
export const USUAL_DOERS: Kinds = { さく: ['plant'], ふる: ['sky'], ふく: ['sky'], およぐ: LIVING }
