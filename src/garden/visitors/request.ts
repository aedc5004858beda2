import type { Child } from '../../learning/child'
import type { GardenBounds } from '../layout/bounds'
import { silhouetteFor, type GardenPage } from '../places/pages'
import type { Season } from '../places/seasons'
import type { Thing } from '../things/thing'
import { visitorOn } from './visitor'

interface Visit {
  /** Whether the garden opened on this page, which is where the visitor waits. */
  readonly isFirst: boolean
  readonly season: Season
  /** Words that she might write next, the best first. */
  readonly suggested: readonly string[]
}

/** A page's things, with one request at most: the visitor's wish, or else a silhouette. */
export function withRequest(
  page: GardenPage,
  bounds: GardenBounds,
  { wish, words }: Pick<Child, 'wish' | 'words'>,
  { isFirst, season, suggested }: Visit,
): Thing[] {
  const visitor = isFirst && wish ? visitorOn(page, bounds, wish.visitor, season) : []
  const things = [...visitor, ...page.things]
  if (visitor.length > 0 && !wish?.granted) return things
  const silhouette = silhouetteFor({ ...page, things }, bounds, words, suggested)
  return silhouette ? [...things, silhouette] : things
}
