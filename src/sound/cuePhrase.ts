import type { Scripts } from '../kana/chart'
import { cueOf } from '../kana/cues'
import type { Phrase } from './phrase'

/** A letter with its word: おにぎりの お. */
export const cuePhrase = (kana: string, scripts?: Scripts): Phrase => ({
  word: { text: kana, spoken: cueOf(kana, scripts).spoken },
})
