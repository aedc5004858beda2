import type { ShownFigure } from '../../stage/figure'
import type { Motion } from '../../words/changes'
import type { Word, WordKind } from '../../words/word'
import { wordOf } from '../../words/words'
import { EXCEPTIONS } from './exceptions'
import { zonesFor, type Habitat, type Place, type PlaceId } from '../places/places'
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

/** How a thing that she has set moving gets about. Any other motion is done on the spot. */
const BY_MOTION: Partial<Record<Motion, Pick<Ways, 'gait'> & Partial<Ways>>> = {
  walks: { habitat: 'land', gait: 'walk' },
  runs: { gait: 'run' },
  dawdles: { gait: 'crawl' },
  hops: { gait: 'hop' },
  rolls: { gait: 'walk' },
  flies: { habitat: 'air', gait: 'fly' },
  swims: { habitat: 'water', gait: 'swim' },
}

const BY_TEXT = new Map<string, Partial<Ways>>()
for (const [ways, texts] of EXCEPTIONS)
  for (const text of texts.split(' ')) BY_TEXT.set(text, { ...BY_TEXT.get(text), ...ways })

/** A name or a family's own word has no `word`, and stands in the garden as a sign. わんわん lives as いぬ does. */
export function waysOf(word: Word | undefined): Ways {
  if (!word) return { home: 'garden', habitat: 'land', gait: 'stand' }
  const [home, habitat, gait] = BY_KIND[word.kind]
  return { home, habitat, gait, ...BY_TEXT.get(word.nameFor ?? word.text) }
}

/** Its word's ways, changed by its look. What she has drawn hops. Its home is its word's, whatever it does. */
export function waysOfFigure({ thing, look, isUndrawn }: ShownFigure): Ways {
  const word = wordOf(thing)
  const usual: Ways = word || isUndrawn ? waysOf(word) : { ...waysOf(word), gait: 'hop' }
  return look.motion ? { ...usual, ...(BY_MOTION[look.motion] ?? { gait: 'stand' }) } : usual
}

/** A sign stands still, and a cat that swims where there is no water does so on land. */
export function waysIn(place: Place, figure: ShownFigure): Ways {
  const [ways, usual] = [waysOfFigure(figure), waysOf(wordOf(figure.thing))]
  if (figure.isUndrawn) return usual
  return zonesFor(place, ways.habitat).length > 0 ? ways : { ...ways, habitat: usual.habitat }
}
