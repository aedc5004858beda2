import { seeded } from '../../geometry/chance'
import type { Child } from '../../learning/child'
import { lowestFirst } from '../../learning/lists'
import { thingsInOrder, type Drawn } from '../../stage/latestThings'

/** Only her latest things can be new, so what the device remembers of them does not grow. */
const LATEST = 20

/** What stands for a thing once she has seen it. A family's names must not outlast the child on the device. */
const markOf = (text: string): number => Math.floor(seeded(text)() * 1_000_000)

export const latestOf = (words: Child['words'], drawn: readonly Drawn[]): string[] =>
  thingsInOrder(words, drawn, 'firstOn').slice(-LATEST).reverse()

export const unseenOf = (latest: readonly string[], seen: readonly number[]): string[] =>
  latest.filter((text) => !seen.includes(markOf(text)))

export const seenAfter = (
  latest: readonly string[],
  seen: readonly number[],
  shown: readonly string[],
): number[] => latest.filter((text) => shown.includes(text) || seen.includes(markOf(text))).map(markOf)

/** Her progress knows only the day of a word, so the order within her last day is told from its ink. */
export function writtenOnLastDay(words: Child['words']): string[] {
  const last = Object.values(words).reduce((day, { lastOn }) => (lastOn > day ? lastOn : day), '')
  return Object.keys(words).filter((text) => words[text]?.lastOn === last)
}

/** What she wrote or began to draw last. `times` are those of `writtenOnLastDay`, and `drawn` has the latest first. */
export function madeLast(
  words: Child['words'],
  times: Readonly<Record<string, number>>,
  drawn: readonly Drawn[],
): string | undefined {
  const written = writtenOnLastDay(words).map((text) => ({
    text,
    since: times[text] ?? Date.parse(words[text]?.lastOn ?? ''),
  }))
  return lowestFirst([...written, ...drawn.slice(0, 1)], ({ since }) => since).pop()?.text
}
