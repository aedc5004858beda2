import type { Habitat, PlaceId } from '../places/places'

/** How a thing moves when left alone. */
export type Gait =
  | 'walk'
  | 'run'
  | 'hop'
  | 'crawl'
  | 'fly'
  | 'drift'
  | 'swim'
  | 'sail'
  | 'drive'
  | 'twinkle'
  | 'sway'
  | 'sit'
  | 'stand'

export interface Ways {
  /** Until that place opens, it lives in the garden. */
  readonly home: PlaceId
  readonly habitat: Habitat
  readonly gait: Gait
}
