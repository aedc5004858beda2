import type { TypedWord } from '../../words/typed/cleanWord'
import type { Settings } from '../child'
import { fullName } from './givenName'

/** Room for the romaji of the longest name in kana. */
export const MAX_SHOWN_NAME = 36

export const AGES = [2, 3, 4, 5, 6, 7]

/** The two name fields. `reading` is `null` while it follows the name. */
export interface NameDraft {
  readonly name: string
  readonly reading: string | null
}

export interface NameResult {
  readonly word: TypedWord
  /** Empty if there is nothing that she could write. */
  readonly kanaName: string
  readonly nameTooLong: boolean
  readonly canSave: boolean
}

export function readNames({ name, reading }: NameDraft, katakana: boolean): NameResult {
  const word = fullName(reading ?? name, { katakana }).whole
  const nameTooLong = [...name.trim()].length > MAX_SHOWN_NAME
  // 結衣 or Lily is a good name to show, even if no reading is ever given.
  const passable = word.problem === null || (reading === null && word.problem.kind !== 'tooLong')
  return { word, kanaName: word.problem ? '' : word.text, nameTooLong, canSave: passable && !nameTooLong }
}

/** What she might write, to be picked with a tap. Picking one leaves the others on offer. */
export function offersFor({ name, reading }: NameDraft, katakana: boolean): readonly string[] {
  const { readings } = fullName(name, { katakana })
  return reading === null || readings.includes(reading) ? readings : fullName(reading, { katakana }).readings
}

export function draftOf({ name, kanaName, katakana }: Settings): NameDraft {
  const derived = readNames({ name, reading: null }, katakana)
  return { name, reading: derived.canSave && derived.kanaName === kanaName ? null : kanaName }
}

/** エマ writes her name as えま until katakana is on. */
export const withKatakana = (settings: Settings, katakana: boolean): Partial<Settings> => ({
  katakana,
  kanaName: readNames(draftOf(settings), katakana).kanaName || settings.kanaName,
})
