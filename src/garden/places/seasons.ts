import type { Day } from '../../learning/child'
import type { PlaceId } from './places'

const SEASONS = ['winter', 'spring', 'summer', 'autumn'] as const
export type Season = (typeof SEASONS)[number]

const DUSK_HOUR = 19
const DAWN_HOUR = 5

/** Japan's seasons: spring is March to May. */
export function seasonOf(day: Day): Season {
  const month = Number(day.slice(5, 7))
  return SEASONS[Math.floor(month / 3)] ?? 'winter'
}

const WITHOUT_SEASONS: readonly PlaceId[] = ['house', 'savanna', 'sky', 'sea']

export const hasSeasons = (place: PlaceId): boolean => !WITHOUT_SEASONS.includes(place)

export const isSnowy = (place: PlaceId, season: Season): boolean => season === 'winter' && hasSeasons(place)

export const isNightAt = (hour: number): boolean => hour >= DUSK_HOUR || hour < DAWN_HOUR
