import type { Child } from '../learning/child'
import { shownFigure, type HerFigures, type ShownFigure } from './figure'

/** All that she has written and that has a picture or a drawing, the latest first. */
export const latestFigures = (words: Child['words'], hers: HerFigures): ShownFigure[] =>
  Object.entries(words)
    .reverse()
    .sort(([, a], [, b]) => b.lastOn.localeCompare(a.lastOn))
    .map(([text]) => shownFigure(hers, text))
    .filter(({ isUndrawn }) => !isUndrawn)
