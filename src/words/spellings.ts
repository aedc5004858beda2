import { LENGTHENERS, vowelOf } from '../kana/beats'
import { baseOf, isKana, largeOf, toHiragana, toKatakana } from '../kana/chart'

/** How a child's letter differs from the usual one: it sounds the same, is the other size, or lacks its ゛ or ゜. */
export type Slip = 'none' | 'sound' | 'size' | 'mark'

/** What she may write for one letter of a word, in hiragana, since either script will do. */
export type Spellings = ReadonlyMap<string, Slip>

/** The form under which `Spellings` lists a letter. */
export const spellingKey = (kana: string): string => toHiragana(kana)

const SAME_SOUND = ['じぢ', 'ずづ', 'おを', 'ぶゔ']
const SIZES = [...'ぁぃぅぇぉっゃゅょ'].map((small) => small + largeOf(small))
const MARKS = ['ばぱ', 'びぴ', 'ぶぷ', 'べぺ', 'ぼぽ']
/** The は that ends a greeting is said わ. */
const GREETING = /(にち|ばん)は$/

/** For each letter of a word, the letters that a child who spells by ear may write there. */
export function spellingsOf(word: string): Spellings[] {
  const text = toHiragana(word)
  let vowel = ''
  return [...text].map((letter, at) => {
    const groupIn = (groups: readonly string[]): string =>
      groups.find((group) => group.includes(letter)) ?? ''
    const particle = at === text.length - 1 && GREETING.test(text) ? 'わ' : ''
    const long = vowel && groupIn([`${LENGTHENERS[vowel]}ー`])
    if (!long) vowel = vowelOf(letter)
    // Where two slips give the same letter, the later and lighter one stands.
    const ways: [letters: string, slip: Slip][] = [
      [baseOf(letter) + groupIn(MARKS), 'mark'],
      [groupIn(SIZES), 'size'],
      [long + groupIn(SAME_SOUND) + particle, 'sound'],
      [letter, 'none'],
    ]
    return new Map(ways.flatMap(([letters, slip]) => [...letters].map((each) => [each, slip] as const)))
  })
}

/** What says the letter at that place in a word, in either script, its own first. A lost ゛ would say another. */
export function lettersByEar(word: string, at: number): string {
  const heard = [...(spellingsOf(word)[at] ?? [])].flatMap(([letter, slip]) =>
    slip === 'mark' ? [] : letter,
  )
  return [...new Set([word.charAt(at), ...heard, ...heard.map(toKatakana)])].filter(isKana).join('')
}
