import type { GreetingId } from '../../words/grammar/greetings'
import type { VerbId } from '../../words/grammar/verbs'
import type { Act, Kinds, Row } from './act'
import { BEING } from './tables/being'
import { CHANGING } from './tables/changing'
import { EATING } from './tables/eating'
import { GOING } from './tables/going'
import { GREETINGS, TA_DA } from './tables/greetings'
import { HANDLING } from './tables/handling'
import { PLACES } from './tables/places'
import { TOGETHER } from './tables/together'
import { TOOLS } from './tables/tools'

const ACTS: Record<VerbId | GreetingId, Row> = {
  ...BEING,
  ...CHANGING,
  ...EATING,
  ...GOING,
  ...GREETINGS,
  ...HANDLING,
  ...PLACES,
  ...TOGETHER,
  ...TOOLS,
}
const BY_WORD = new Map<string | undefined, Row>(Object.entries(ACTS))

export function actFor(does: string | undefined, kinds: Kinds): Act {
  const row = BY_WORD.get(does) ?? TA_DA
  return typeof row === 'function' ? row(kinds) : row
}
