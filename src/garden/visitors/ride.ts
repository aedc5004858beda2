import { wordOf } from '../../words/words'
import { waysOf } from '../things/waysOf'

/** How a visitor comes: by its own feet, wings or fins, or carried. */
export type Ride = 'feet' | 'wings' | 'fins' | 'bowl' | 'sled'

/** Those who would not walk through snow, besides all who live on the savanna. */
const FEEL_THE_COLD = ['かえる', 'かめ', 'かたつむり', 'ひよこ', 'あかちゃん', 'おひめさま']

/** How it comes where there is no water to swim in. */
export function rideOf(visitor: string, snowy: boolean): Ride {
  const { habitat, home } = waysOf(wordOf(visitor))
  if (habitat === 'water' || habitat === 'surface') return 'bowl'
  if (habitat === 'air') return 'wings'
  return snowy && (home === 'savanna' || FEEL_THE_COLD.includes(visitor)) ? 'sled' : 'feet'
}
