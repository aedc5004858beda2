import { wordOf } from '../words/words'
import type { Phrase } from './phrase'

/** A picture word has its own clip, and anything else is spelt. It stands apart so that home need not load the words. */
export function wordPhrase(text: string): Phrase {
  const word = wordOf(text)
  return word ? { word } : { spell: text }
}
