import type { Child } from '../learning/child'
import { lowestFirst } from '../learning/lists'
import { wordOf } from '../words/words'

/** A word that she has drawn, and when she began to, in ms. One that she made up is hers by its drawing alone. */
export interface Drawn {
  readonly text: string
  readonly since: number
}

/** All that she has written or drawn, the earliest first, by the `day` on which a word was first or last written. */
export function thingsInOrder(
  words: Child['words'],
  drawn: readonly Drawn[],
  day: 'firstOn' | 'lastOn',
): string[] {
  const written = Object.entries(words).map(([text, word]) => ({ text, since: Date.parse(word[day]) }))
  const all = [...written, ...drawn.filter(({ text }) => !(text in words))]
  return lowestFirst(all, ({ since }) => since).map(({ text }) => text)
}

/** Those that have something to show, which for her `name` is her animal. The latest comes first. */
export function latestThings(words: Child['words'], drawn: readonly Drawn[], name: string): string[] {
  const shown = new Set([name, ...drawn.map(({ text }) => text)])
  return thingsInOrder(words, drawn, 'lastOn')
    .filter((text) => shown.has(text) || wordOf(text))
    .reverse()
}
