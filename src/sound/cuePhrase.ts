import { cueOf } from '../kana/cues'
import type { Phrase } from './phrase'

/** A letter with its word: おにぎりの お. It stands apart so that home need not load the table of cues. */
export const cuePhrase = (kana: string): Phrase => ({ word: { text: kana, spoken: cueOf(kana).spoken } })
