import type { Child } from '../../learning/child'
import { openPlaces } from './openPlaces'
import { possibleReactions } from '../reactions/reactions'

/**
 * What these written words make possible, as `place:sea` or `reaction:…`.
 * Cards, games and the chart are hers from the first day, so they are never counted as opened.
 */
export function openedBy(words: readonly string[]): string[] {
  return [
    ...openPlaces(words).map(({ id }) => `place:${id}`),
    ...possibleReactions(words).map(({ id }) => `reaction:${id}`),
  ]
}

export const openedFor = (child: Child): string[] => openedBy(Object.keys(child.words))
