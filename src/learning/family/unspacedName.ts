import { toHiragana } from '../../kana/chart'
import { mostly } from '../../words/typed/listTable'
import { HONORIFICS, writingOf } from '../../words/typed/writing'
import type { FullName } from './givenName'
import { isFamilyName } from './isFamilyName'

/** A reading with no space in it that seems to be a whole name, as あおきひまり is. */
export interface UnspacedName {
  /** Its ends that could be the given name. */
  readonly ends: readonly string[]
  /** The one of them that something speaks for, if there is just one. */
  readonly likeliest?: string
}

/** In letters. Few given names are as long as `whole`, and no part of a name is shorter than `part`. */
const LEAST = { whole: 5, part: 2 }
const LONGEST_END = 4
const CANNOT_BEGIN = /^[ぁぃぅぇぉっゃゅょんー]/
const WITH_HONORIFIC = RegExp(`(?:${HONORIFICS})$`)

const isOnePiece = ({ whole, given }: FullName): boolean =>
  whole === given && !whole.problem && !whole.fromRomaji && !WITH_HONORIFIC.test(whole.text)

/** Whether a roster writes whole names with no space. Among such, even せきあん is one. */
export const areUnspaced = (names: readonly FullName[]): boolean =>
  mostly(names, (name) => isOnePiece(name) && name.whole.text.length >= LEAST.whole)

/** `written` is the name as the roster shows it. */
export function unspacedName(full: FullName, written: string, amongSuch: boolean): UnspacedName | null {
  if (!isOnePiece(full)) return null
  const { text } = full.whole
  const cuts = [...text]
    .map((_, at) => at)
    .filter((at) => Math.min(at, text.length - at) >= LEAST.part && !CANNOT_BEGIN.test(text.slice(at)))
  // In 小林 さくら the name itself shows it.
  const shown = toHiragana(/\p{Script=Han} ?([ぁ-ゖァ-ー]+)$/u.exec(written)?.[1] ?? '')
  const exact = cuts.filter((at) => text.slice(at) === shown)
  const known = exact.length > 0 ? exact : cuts.filter((at) => isFamilyName(text.slice(0, at)))
  const seemsWhole = amongSuch || (known.length > 0 && text.length >= LEAST.whole)
  if (cuts.length === 0 || !seemsWhole) return null
  const ends = cuts.filter((at) => known.includes(at) || text.length - at <= LONGEST_END)
  // Only a name in kanji makes it sure that the family name comes first.
  const isSure = known.length === 1 && writingOf(written) === 'kanji'
  return { ends: ends.map((at) => text.slice(at)), likeliest: isSure ? text.slice(known[0]) : undefined }
}
