import type { Told } from '../../src/paper/grammar/deeds'
import { lexiconWith, plainly, understand } from '../../src/paper/understand'

interface Sentence {
  readonly who: readonly string[]
  readonly does: string | null
  readonly others: readonly string[]
  readonly not: boolean
}

const sentenceIn = ({ words: { who, does, others }, not }: Told): Sentence => ({
  who,
  does: does ?? null,
  others,
  not,
})

/** What a text means to a child with no name and no words of her own. `more` are its sentences after the first. */
export function meaningOf(text: string): (Sentence & { usual: string; more?: Sentence[] }) | null {
  const [message] = understand(plainly(text), lexiconWith([]))
  const [first, ...more] = message?.deeds.map(sentenceIn) ?? []
  return message && first ? { ...first, usual: message.usual, ...(more.length > 0 && { more }) } : null
}
