import { entryFor } from './chart'

/** What speech is given for a letter by itself. */
export const soundOf = (kana: string): string => entryFor(kana)?.sounds[kana] ?? kana

/** The text with each letter that does not spell its own sound, such as a numeral, put into kana. */
export const soundedOut = (text: string): string => text.replace(/[^ぁ-ヿ]/gu, soundOf)
