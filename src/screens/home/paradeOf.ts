import type { Child } from '../../learning/child'
import type { HerFigures, ShownFigure } from '../../stage/figure'
import { latestFigures } from '../../stage/latestFigures'
import { wordOf } from '../../words/words'

const MOST_THINGS = 9

/** Her latest figures, the newest last. Two names for one picture stand there once. */
export function paradeOf(words: Child['words'], hers: HerFigures): ShownFigure[] {
  const byPicture = new Map<string, ShownFigure>()
  for (const figure of latestFigures(words, hers)) {
    const key = 'picture' in figure.art ? figure.art.picture : figure.thing
    // A mouth by itself would be an odd thing to meet on the grass.
    if (wordOf(figure.thing)?.kind !== 'body' && !byPicture.has(key)) byPicture.set(key, figure)
  }
  return [...byPicture.values()].slice(0, MOST_THINGS).reverse()
}
