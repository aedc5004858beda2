import { wordOf } from '../../words/words'
import { waysOf } from '../things/waysOf'
import { GARDEN, PLACES, type Place } from './places'

/** `words` are the texts that she has written. A place waits until one of them would live there. */
export function openPlaces(words: readonly string[]): Place[] {
  const homes = new Set(words.map((text) => waysOf(wordOf(text)).home))
  return PLACES.filter((place) => place === GARDEN || (words.length >= place.opensAt && homes.has(place.id)))
}

/** The one that opened last. `words` are oldest first. */
export function newestPlace(words: readonly string[]): Place {
  const openedAt = ({ id, opensAt }: Place): number =>
    Math.max(opensAt, 1 + words.findIndex((text) => waysOf(wordOf(text)).home === id))
  return openPlaces(words).reduce((a, b) => (a === GARDEN || openedAt(b) >= openedAt(a) ? b : a))
}
