import type { Child } from '../../learning/child'
import { latestThings, type Drawn } from '../../stage/latestThings'
import { wordOf } from '../../words/words'

export const PARADE_LENGTH = 9

/** Her latest things that have a picture or a drawing, the newest last. Two names for one picture stand there once. */
export function paradeOf({ words, settings }: Child, drawn: readonly Drawn[]): string[] {
  const byPicture = new Map<string, string>()
  for (const text of latestThings(words, drawn, settings.kanaName)) {
    const { picture = text, kind } = wordOf(text) ?? {}
    // A mouth by itself would be an odd thing to meet on the grass.
    if (kind !== 'body' && !byPicture.has(picture)) byPicture.set(picture, text)
    if (byPicture.size === PARADE_LENGTH) break
  }
  return [...byPicture.values()].reverse()
}
