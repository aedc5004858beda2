/** Where a thing can be: fish need water, boats its surface, and so on. */
export type Habitat = 'air' | 'land' | 'road' | 'rail' | 'wall' | 'water' | 'surface'

/** A part of a place. The edges bound a thing's feet, as shares of the screen, and match the scenery. */
export interface Zone {
  readonly habitat: Habitat
  readonly left: number
  readonly right: number
  readonly top: number
  readonly bottom: number
  /** How many things live here before the place grows another page. */
  readonly room: number
  /** Only what is small and keeps still is put here. She may carry anything to it. */
  readonly isShelf?: true
}

export type PlaceId = 'garden' | 'sea' | 'town' | 'sky' | 'forest' | 'house' | 'picnic' | 'farm' | 'savanna'

export interface Place {
  readonly id: PlaceId
  readonly name: string
  /** How many words she must have written before it opens. */
  readonly opensAt: number
  readonly zones: readonly Zone[]
}

type Span = readonly [from: number, to: number]
const ACROSS: Span = [0, 1]

function zone(habitat: Habitat, room: number, [top, bottom]: Span, [left, right] = ACROSS): Zone {
  return { habitat, room, left, right, top, bottom }
}

const LOW_SKY = zone('air', 4, [0.18, 0.32])
const FIELD = zone('land', 15, [0.53, 0.88])

export const GARDEN: Place = {
  id: 'garden',
  name: 'おにわ',
  opensAt: 0,
  zones: [
    LOW_SKY,
    zone('road', 3, [0.485, 0.485]),
    zone('land', 7, [0.62, 0.88], [0, 0.53]),
    zone('land', 2, [0.62, 0.65], [0.64, 1]),
    zone('water', 3, [0.79, 0.88], [0.68, 0.93]),
  ],
}

/** In the order in which they may open. */
export const PLACES: readonly Place[] = [
  GARDEN,
  {
    id: 'sea',
    name: 'うみ',
    opensAt: 6,
    zones: [
      zone('air', 2, [0.18, 0.28]),
      zone('land', 3, [0.43, 0.45], [0, 0.4]),
      zone('surface', 3, [0.46, 0.46], [0.58, 1]),
      zone('water', 10, [0.64, 0.88]),
    ],
  },
  {
    id: 'town',
    name: 'まち',
    opensAt: 12,
    zones: [
      zone('air', 2, [0.18, 0.26]),
      zone('land', 5, [0.41, 0.42]),
      zone('rail', 2, [0.548, 0.548]),
      zone('road', 4, [0.7, 0.7]),
      zone('land', 5, [0.86, 0.88]),
    ],
  },
  {
    id: 'sky',
    name: 'おそら',
    opensAt: 19,
    zones: [zone('air', 12, [0.18, 0.66]), zone('land', 3, [0.85, 0.88])],
  },
  { id: 'forest', name: 'もり', opensAt: 26, zones: [LOW_SKY, FIELD] },
  {
    id: 'house',
    name: 'おうち',
    opensAt: 33,
    zones: [
      zone('air', 1, [0.2, 0.3], [0, 0.45]),
      zone('wall', 2, [0.2, 0.39], [0.5, 0.53]),
      zone('land', 14, [0.55, 0.88]),
      { ...zone('land', 2, [0.34, 0.34], [0.66, 0.92]), isShelf: true },
    ],
  },
  { id: 'picnic', name: 'ひろば', opensAt: 40, zones: [LOW_SKY, FIELD] },
  { id: 'farm', name: 'はたけ', opensAt: 47, zones: [LOW_SKY, FIELD] },
  { id: 'savanna', name: 'そうげん', opensAt: 54, zones: [LOW_SKY, FIELD] },
]

/** What will do where a place lacks a habitat. Nothing does for water. */
const NEXT_BEST: Partial<Record<Habitat, Habitat>> = {
  rail: 'road',
  road: 'land',
  wall: 'land',
  surface: 'water',
}

export function zonesFor(place: Place, habitat: Habitat): Zone[] {
  const own = place.zones.filter((zone) => zone.habitat === habitat)
  const next = NEXT_BEST[habitat]
  return own.length === 0 && next ? zonesFor(place, next) : own
}
