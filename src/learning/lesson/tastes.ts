import type { WordKind } from '../../words/word'
import { wordOf } from '../../words/words'
import { lowestFirst } from '../lists'

/** What a child can be keen on, and its share of a garden that has some of everything. `things` is all the rest. */
const SHARES = {
  animals: 4.5,
  food: 6.5,
  vehicles: 2.8,
  boatsAndPlanes: 1,
  fish: 1.2,
  bugs: 1,
  outdoors: 1.5,
  toys: 0.8,
  people: 0.6,
  things: 1.5,
}
export type Theme = keyof typeof SHARES

const ALL_SHARES = Object.values(SHARES).reduce((sum, share) => sum + share)

const THEMES: Partial<Record<WordKind, Theme>> = {
  animal: 'animals',
  bird: 'animals',
  food: 'food',
  vehicle: 'vehicles',
  boat: 'boatsAndPlanes',
  aircraft: 'boatsAndPlanes',
  fish: 'fish',
  bug: 'bugs',
  plant: 'outdoors',
  sky: 'outdoors',
  toy: 'toys',
  person: 'people',
}
/** There are few vehicles to write, so a child who has had them all goes on to the next best. */
const NEXT_BEST: Partial<Record<Theme, Theme>> = { vehicles: 'boatsAndPlanes', boatsAndPlanes: 'vehicles' }
/** A new craze shows in so many words. */
const LATEST_WORDS = 10

/** Nothing for a name or a family's own word. */
export function themeOf(text: string): Theme | undefined {
  const word = wordOf(text)
  return word && (THEMES[word.kind] ?? 'things')
}

const themesOf = (texts: readonly string[]): Theme[] => texts.flatMap((text) => themeOf(text) ?? [])

/** By how many words each theme falls short of its share of these. */
export function shortfallIn(texts: readonly string[]): (theme: Theme) => number {
  const themes = themesOf(texts)
  const counts = new Map<Theme, number>()
  for (const theme of themes) counts.set(theme, (counts.get(theme) ?? 0) + 1)
  return (theme) => (SHARES[theme] / ALL_SHARES) * themes.length - (counts.get(theme) ?? 0)
}

function commonest(texts: readonly string[]): Theme[] {
  const themes = [...new Set(themesOf(texts))].filter((theme) => theme !== 'things')
  return lowestFirst(themes, shortfallIn(texts)).slice(0, 1)
}

/** What she has liked of late, her last word counting twice, and then all along. `written` is oldest first. */
export function favouriteThemes(written: readonly string[]): Theme[] {
  const themes = [
    ...commonest([...written.slice(-LATEST_WORDS), ...written.slice(-1)]),
    ...commonest(written),
  ]
  return [...new Set(themes.flatMap((theme) => [theme, NEXT_BEST[theme] ?? theme]))]
}

/** Every theme, beginning with the one that her garden is shortest of. */
export function scarcestThemes(written: readonly string[]): Theme[] {
  const shortfall = shortfallIn(written)
  return lowestFirst(Object.keys(SHARES) as Theme[], (theme) => (1 - shortfall(theme)) / SHARES[theme])
}
