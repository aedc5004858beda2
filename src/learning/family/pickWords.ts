import { toHiragana, type Scripts } from '../../kana/chart'
import type { TypedList } from '../../words/typed/cleanList'
import { cleanWord, partsOf, type TypedWord } from '../../words/typed/cleanWord'
import { inScripts } from '../../words/typed/inScripts'
import { writingOf } from '../../words/typed/writing'
import { fullName } from './givenName'

/** The words that one item of a list may stand for. */
export type Way = readonly string[]

/** The way that the grown-up tapped, by the item as it was typed. */
export type Picks = ReadonlyMap<string, Way>

export interface PickedWord {
  /** In the scripts that the children have. */
  readonly text: string
  /** In the script in which it was typed. */
  readonly spelling: string
  readonly from: TypedWord
}

/** Two parts are more often one name, and three or more a list. */
const LIST_FROM_PARTS = 3

const soundOf = (way: Way) => toHiragana(way.join())

/** The likeliest first. りんご みかん is one word or two, and 山田 花子（やまだ はなこ） may be just はなこ. */
export function waysOf(word: TypedWord, scripts: Scripts): Way[] {
  const whole = word.kanaForms.map((kanaForm) => [kanaForm])
  const parts = partsOf(word)
  if (word.problem || parts.length < 2) return whole
  const apart = parts.map((part) => cleanWord(part, scripts).kanaForms[0] ?? '')
  if (apart.includes('')) return whole
  if (parts.length >= LIST_FROM_PARTS) return [apart, ...whole]
  const given = writingOf(word.typed) === 'kanji' ? fullName(word.typed, scripts).given.kanaForms : []
  return [...whole, ...given.map((name) => [name]), apart]
}

export function pickedWay(word: TypedWord, picks: Picks, scripts: Scripts): Way {
  const ways = waysOf(word, scripts)
  const picked = soundOf(picks.get(word.typed) ?? [])
  return ways.find((way) => soundOf(way) === picked) ?? ways[0] ?? []
}

/** The good words of a list, each read the way that was picked, without repeats. */
export function pickWords(
  { words }: TypedList,
  picks: Picks,
  scripts: Scripts,
  theirs: Scripts,
): PickedWord[] {
  const picked = new Map<string, PickedWord>()
  for (const from of words) {
    for (const spelling of pickedWay(from, picks, scripts)) {
      const text = inScripts(spelling, theirs)
      if (!picked.has(text)) picked.set(text, { text, spelling, from })
    }
  }
  return [...picked.values()]
}
