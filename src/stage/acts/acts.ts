import type { GreetingId } from '../../words/grammar/greetings'
import type { VerbId } from '../../words/grammar/verbs'
import type { Act, Kinds, Row } from './act'
import { BEING } from './tables/being'
import { GOING } from './tables/going'
import { HANDLING } from './tables/handling'
import { GREETINGS, TA_DA, TOGETHER } from './tables/together'

const ACTS: Record<VerbId | GreetingId, Row> = { ...GOING, ...BEING, ...HANDLING, ...TOGETHER, ...GREETINGS }
const BY_WORD = new Map<string | undefined, Row>(Object.entries(ACTS))

export function actFor(does: string | undefined, kinds: Kinds): Act {
  const row = BY_WORD.get(does) ?? TA_DA
  return typeof row === 'function' ? row(kinds) : row
}
