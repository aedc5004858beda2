import type { Word, WordKind } from '../../words/word'
import { EXCEPTIONS } from './exceptions'
import type { Habitat, PlaceId } from '../places/places'
import type { Gait, Ways } from './ways'

const BY_KIND: Record<WordKind, readonly [PlaceId, Habitat, Gait]> = {
  animal: ['forest', 'land', 'walk'],
  bird: ['sky', 'air', 'fly'],
  bug: ['garden', 'land', 'crawl'],
  fish: ['sea', 'water', 'swim'],
  vehicle: ['town', 'road', 'drive'],
  boat: ['sea', 'surface', 'sail'],
  aircraft: ['sky', 'air', 'fly'],
  plant: ['garden', 'land', 'sway'],
  food: ['picnic', 'land', 'sit'],
  sky: ['sky', 'air', 'drift'],
  nature: ['forest', 'land', 'stand'],
  building: ['town', 'land', 'stand'],
  person: ['town', 'land', 'walk'],
  body: ['house', 'land', 'sit'],
  clothes: ['house', 'land', 'sit'],
  toy: ['picnic', 'land', 'sit'],
  thing: ['house', 'land', 'sit'],
}

/** So that a strawberry is not as large as a house. */
const SIZES: Partial<Record<WordKind, number>> = {
  bug: 0.85,
  food: 0.85,
  clothes: 0.9,
  toy: 0.9,
  thing: 0.9,
  vehicle: 1.1,
  person: 1.15,
  building: 1.25,
  body: 1.4,
}

const BY_TEXT = new Map<string, Partial<Ways>>()
for (const [ways, texts] of EXCEPTIONS)
  for (const text of texts.split(' ')) BY_TEXT.set(text, { ...BY_TEXT.get(text), ...ways })

/** A name or a family's own word has no `word`, and stands in the garden as a sign. わんわん lives as いぬ does. */
export function waysOf(word: Word | undefined): Ways {
  if (!word) return { home: 'garden', habitat: 'land', gait: 'stand', size: 1 }
  const [home, habitat, gait] = BY_KIND[word.kind]
  return { home, habitat, gait, size: SIZES[word.kind] ?? 1, ...BY_TEXT.get(word.nameFor ?? word.text) }
}
