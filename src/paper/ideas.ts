import { lettersIn } from '../kana/chart'
import type { Child } from '../learning/child'
import { lowestFirst } from '../learning/lists'
import { effortFor, pictureWordsOf } from '../learning/nextWords'
import { stepFor } from '../learning/progress'
import type { Word } from '../words/word'

const IDEAS = 3
/** In the units of `effortFor`: what she has already comes after anything else that she has the letters for. */
const ALREADY = { written: 3, spelt: 6 }

/** Things that she could make with the letters that she has. */
export function ideasFor(child: Child): Word[] {
  const effort = effortFor(child)
  const staleness = (text: string): number =>
    child.words[text] ? ALREADY[child.words[text].stage === 'spelt' ? 'spelt' : 'written'] : 0
  const words = pictureWordsOf(child).filter(
    ({ text, kind }) => text.length > 1 && kind !== 'body' && !text.includes('を'),
  )
  return lowestFirst(words, ({ text }) => effort(text) + staleness(text)).slice(0, IDEAS)
}

/** A guide for each letter that she cannot yet write from memory, and `null` for the rest. */
export const guidesFor = (child: Child, text: string): (string | null)[] =>
  lettersIn(text).map((kana) => (stepFor(child, kana) === 5 ? null : kana))
