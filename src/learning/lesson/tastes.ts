import type { WordKind } from '../../words/word'
import { wordOf } from '../../words/words'
import { lowestFirst } from '../lists'

/** What a child can be keen on, and its share of a garden that has some of everything. `things` is all the rest. */
const SHARES = {
  animals: 5,
  food: 5,
  vehicles: 3,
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
/** Her taste is judged by so many words, so that it can change within a fortnight. */
const LATEST_WORDS = 10

/** Nothing for a name or a family's own word. */
export function themeOf(text: string): Theme | undefined {
  const word = wordOf(text)
  return word && (THEMES[word.kind] ?? 'things')
}

const themesOf = (texts: readonly string[]): Theme[] => texts.flatMap((text) => themeOf(text) ?? [])
const countIn = (themes: readonly Theme[], theme: Theme): number =>
  themes.filter((each) => each === theme).length

/** What she has lately written most of, beyond its share. `written` is oldest first. */
export function favouriteTheme(written: readonly string[]): Theme | undefined {
  const latest = themesOf(written.slice(-LATEST_WORDS))
    .filter((theme) => theme !== 'things')
    .reverse()
  return lowestFirst(
    latest,
    (theme) => (SHARES[theme] / ALL_SHARES) * latest.length - countIn(latest, theme),
  )[0]
}

/** Every theme, beginning with the one that her garden is shortest of. */
export function scarcestThemes(written: readonly string[]): Theme[] {
  const themes = themesOf(written)
  return lowestFirst(Object.keys(SHARES) as Theme[], (theme) => (countIn(themes, theme) + 1) / SHARES[theme])
}
