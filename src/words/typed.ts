import { isKana, toHiragana } from '../kana/chart'
import { romajiToHiragana } from './typedRomaji'

/** For a name and for a word: more would not fit across the screen. */
export const MAX_WORD_LETTERS = 12

export type TypedProblem =
  /** Only a person knows how these are read. */
  | { readonly kind: 'kanji'; readonly letters: readonly string[] }
  | { readonly kind: 'noModel'; readonly letters: readonly string[] }
  | { readonly kind: 'tooLong'; readonly length: number }

/** What one name or word became. */
export interface TypedWord {
  readonly typed: string
  /** Kana to write, unless there is a problem. Empty if nothing was typed. */
  readonly text: string
  readonly problem: TypedProblem | null
  /** Romaji hides long vowels and ん, so the result needs checking. */
  readonly fromRomaji: boolean
  /** It had spaces inside, and may have been meant as several words. */
  readonly joined: boolean
}

export interface TypedOptions {
  /** Whether katakana is kept. Otherwise it becomes hiragana. */
  readonly katakana: boolean
}

const SEPARATORS = /[\n\r\v\f\t\u0085\u2028\u2029,，、､;；]/
const INVISIBLE = /\p{Default_Ignorable_Code_Point}|(?!\s)\p{Cc}/gu
const BULLET = /^(?:[-*]\s|[•・･]|\d+[.)]\s)/
const QUOTES = /^["'“‘「『]+|["'”’」』]+$/g
const GAPS = /[\s・]+/g
const DASHES = /[\p{Pd}−─━⁃~]/gu

/** Takes a name or a word however it was typed, and gives the kana that she will write. */
export function cleanWord(typed: string, { katakana }: TypedOptions): TypedWord {
  const plain = withPlainForms(typed).replace(BULLET, '').trim().replace(QUOTES, '').trim()
  const spelt = romajiToHiragana(plain)
  // ゔ has no model, and ヴ has.
  const letters = [...spelt.replace(GAPS, '').replace(DASHES, 'ー').replace(/ゔ/g, 'ヴ')]
  const text = letters.join('')
  return {
    typed: typed.trim(),
    text: katakana ? text : toHiragana(text).replace(/ゔ/g, 'ヴ'),
    problem: problemWith(letters, plain),
    fromRomaji: /\p{Script=Latin}/u.test(plain),
    joined: plain.search(GAPS) >= 0,
  }
}

/** The words of a list in their order, without blanks and repeats. */
export function cleanList(typed: string, options: TypedOptions): TypedWord[] {
  const words = new Map<string, TypedWord>()
  for (const entry of typed.split(SEPARATORS)) {
    const word = cleanWord(entry, options)
    if (word.text !== '' && !words.has(word.text)) words.set(word.text, word)
  }
  return [...words.values()]
}

function withPlainForms(typed: string): string {
  return (
    typed
      .replace(INVISIBLE, '')
      // NFKC would turn a spacing ゛ into a space and a mark, and so keep it from joining its letter.
      .replace(/\s?[゛ﾞ]/g, '\u3099')
      .replace(/\s?[゜ﾟ]/g, '\u309a')
      .normalize('NFKC')
      .trim()
  )
}

function problemWith(letters: readonly string[], plain: string): TypedProblem | null {
  const strange = [...new Set(letters.filter((letter) => !isKana(letter)))]
  const kanji = strange.filter((letter) => /\p{Script=Han}/u.test(letter))
  if (kanji.length > 0) return { kind: 'kanji', letters: kanji }
  if (strange.length > 0) return { kind: 'noModel', letters: strange.map((letter) => asTyped(letter, plain)) }
  return letters.length > MAX_WORD_LETTERS ? { kind: 'tooLong', length: letters.length } : null
}

/** A letter as the grown-up will recognise it: in its typed case, and a lone mark in its spacing form. */
function asTyped(letter: string, plain: string): string {
  if (letter === '\u3099') return '゛'
  if (letter === '\u309a') return '゜'
  return plain.includes(letter) ? letter : letter.toUpperCase()
}
