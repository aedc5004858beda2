import type { Special } from '../kana/beats'
import type { Word } from './word'
import { wordOf } from './words'

export type PairWord = Pick<Word, 'text' | 'spoken' | 'picture'>

/** Two words that differ in one special beat. The second has it. */
export interface Pair {
  readonly special: Special
  readonly words: readonly PairWord[]
}

/** A picture word by its text, or a word that is only here. */
type Row = string | readonly [text: string, spoken: string, picture: string]

// prettier-ignore
const TABLE: readonly (readonly [Special, Row, Row])[] = [
  ['mark', 'かき', 'かぎ'],
  ['mark', 'ふく', 'ふぐ'],
  ['mark', 'はね', ['ばね', 'バネ', 'spring']],
  ['mark', ['ひざ', '膝', 'knee'], ['ぴざ', 'ピザ', 'pizza']],
  ['n', 'かめ', ['かめん', '仮面', 'performing-arts']],
  ['n', 'かば', 'かばん'],
  ['stop', 'ねこ', ['ねっこ', '根っこ', 'roots']],
  ['stop', ['まち', '町', 'houses'], ['まっち', 'マッチ', 'match']],
  ['long', ['おじさん', 'おじさん', 'man'], ['おじいさん', 'おじいさん', 'old-man']],
  ['long', ['おばさん', 'おばさん', 'woman'], ['おばあさん', 'おばあさん', 'old-woman']],
  ['glide', ['びよういん', '美容院', 'woman-getting-haircut'], 'びょういん'],
  ['glide', ['おもちや', 'お餅屋', 'rice-cake-shop'], ['おもちゃ', 'おもちゃ', 'teddy-bear']],
]

const wordsOf = (row: Row): PairWord | [] =>
  typeof row === 'string' ? (wordOf(row) ?? []) : { text: row[0], spoken: row[1], picture: row[2] }

export const PAIRS: readonly Pair[] = TABLE.map(([special, ...rows]) => ({
  special,
  words: rows.flatMap(wordsOf),
}))

export const PAIR_WORDS: readonly PairWord[] = PAIRS.flatMap(({ words }) => words)

export const pairOf = (text: string): Pair | undefined =>
  PAIRS.find(({ words }) => words.some((word) => word.text === text))
