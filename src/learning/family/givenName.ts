import type { Scripts } from '../../kana/chart'
import { cleanWord, partsOf, type TypedWord } from '../../words/typed/cleanWord'
import { HONORIFICS, ROMAJI_HONORIFICS, writingOf } from '../../words/typed/writing'

/** Where the given name stands in a full name in Latin letters. */
export type NameOrder = 'first' | 'last'

export interface FullName {
  readonly whole: TypedWord
  /** The whole, if it has only one part. */
  readonly given: TypedWord
  /** Whether nothing but `order` said which part is the given name. */
  readonly byOrder: boolean
  /** All that she might write: the given name, the whole, and any other part that could be the given name. */
  readonly kanaForms: readonly string[]
}

const HONORIFIC = RegExp(`^(?:${HONORIFICS}|${ROMAJI_HONORIFICS})$`, 'i')
/** Yamada, Hanako */
const FAMILY_COMMA_GIVEN = /^([^,(（]+),\s*([^,(（]+)$/

const isCapitals = (part: string) => part === part.toUpperCase()

/** Finds the name that a child is called by, which is the one that she learns to write first. */
export function fullName(typed: string, scripts: Scripts, order: NameOrder = 'first'): FullName {
  const whole = cleanWord(typed.replace(FAMILY_COMMA_GIVEN, '$1 $2'), scripts)
  const parts = partsOf(whole).filter((part, at) => at === 0 || !HONORIFIC.test(part))
  const told = givenPart(typed, whole, parts)
  const at = told ?? (order === 'first' ? 0 : parts.length - 1)
  const read = (part = '') => cleanWord(part, scripts)
  const given = partsOf(whole).length > 1 ? read(parts[at]) : whole
  // Hiragana, and any kana beside kanji, are in the Japanese order. エマ スミス may not be.
  const doubtful = whole.fromRomaji || (writingOf(typed) !== 'kanji' && !/[ぁ-ゖ]/.test(typed))
  const others = doubtful ? parts.flatMap((part) => read(part).kanaForms) : []
  return {
    whole,
    given,
    byOrder: told === null,
    kanaForms: [...new Set([...given.kanaForms, ...whole.kanaForms, ...others])],
  }
}

function givenPart(typed: string, whole: TypedWord, parts: readonly string[]): number | null {
  const last = Math.max(0, parts.length - 1)
  if (last === 0 || FAMILY_COMMA_GIVEN.test(typed)) return last
  // メアリー・スミス
  if (!whole.fromRomaji) return whole.phrase.includes('・') && writingOf(typed) !== 'kanji' ? 0 : last
  // YAMADA Hanako
  const small = parts.findIndex((part) => !isCapitals(part))
  return small >= 0 && parts.some((part) => isCapitals(part) && part.length > 1) ? small : null
}
