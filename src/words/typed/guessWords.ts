import { romajiOf } from '../../kana/romaji'
import type { TypedWord } from './cleanWord'
import { isForWriting, type Heading } from './headings'
import { isRepetitive, mostly } from './listTable'
import { writingOf } from './writing'

/** A row's cells, each with the words in it. */
type Row = readonly (readonly TypedWord[])[]

const isGood = (word: TypedWord) => word.problem === null
const isInKana = (word: TypedWord) => writingOf(word.phrase) === 'kana'
const isInKanji = (word: TypedWord) => word.problem?.kind === 'kanji'
const isForeign = (word: TypedWord) => writingOf(word.phrase) === 'alphabet' && !isGood(word)
export const keyOf = (word: TypedWord): string => word.kanaForms.join() || word.text
export const hasLetters = (word: TypedWord): boolean => writingOf(word.phrase) !== 'none'

export const holdsWords = (column: readonly TypedWord[]): boolean =>
  mostly(column, (word) => isInKana(word) && isGood(word)) && !isRepetitive(column.map(keyOf))

/** The items that are words to write, by the headings and by what each column holds. */
export function guessWords(
  rows: readonly Row[],
  headings: readonly (Heading | null)[],
  hasTabs: boolean,
): TypedWord[] {
  const meanings = columnsOfMeanings(rows)
  const columns = withKindsAside(rows, headings)
  const inTable = inTableTest(rows, headings.length > 1 || (hasTabs && rows.length > 1))
  return rows.flatMap((row) => {
    if (headings.length === 0 && row === rows[0] && isForeignHeader(row, rows)) return []
    const isMeant = (word: TypedWord) =>
      row.some((cell, at) => meanings.has(at) && !columns[at] && cell.includes(word))
    // Tabs round はち, hachi or 蜂, はち make a table even of one row.
    const isRow = inTable(row) || (hasTabs && otherWords(row.flat()).length === 0)
    return isRow && row.length > 1 ? fromTable(row, columns, isMeant) : fromLine(row.flat())
  })
}

/** Beside a column of words, one that repeats itself holds their kinds, and is treated as if it said so. */
function withKindsAside(rows: readonly Row[], headings: readonly (Heading | null)[]): (Heading | null)[] {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0)
  const columns = Array.from({ length: width }, (_, at) => rows.flatMap((row) => row[at] ?? []))
  const hasWords = columns.some(holdsWords)
  return columns.map((column, at) => {
    const heading = headings[at] ?? null
    if (heading) return isForWriting(heading) ? heading : { holds: 'other' }
    return hasWords && isRepetitive(column.map(keyOf)) ? { holds: 'other' } : null
  })
}

const writingsOf = (row: Row) => row.map(([word]) => writingOf(word?.phrase ?? '')).join()

/** With no header or tabs to say so, a row is a table's if another is written alike. Else it is a typed line. */
function inTableTest(rows: readonly Row[], certain: boolean): (row: Row) => boolean {
  const shapes = new Map<string, number>()
  for (const shape of rows.map(writingsOf)) shapes.set(shape, (shapes.get(shape) ?? 0) + 1)
  return (row) => row.length > 1 && (certain || (shapes.get(writingsOf(row)) ?? 0) > 1)
}

/** Headings in a language of which `headings.ts` knows nothing, above a row with kana. */
const isForeignHeader = (row: Row, [, next = []]: readonly Row[]): boolean =>
  row.length > 1 && row.length === next.length && row.flat().every(isForeign) && next.flat().some(isInKana)

/** Those in which at least half of the cells are in another language. */
function columnsOfMeanings(rows: readonly Row[]): Set<number> {
  const leads = new Map<number, number>()
  for (const row of rows) {
    row.forEach(
      (cell, at) => cell[0] && leads.set(at, (leads.get(at) ?? 0) + (cell.some(isForeign) ? 1 : -1)),
    )
  }
  return new Set([...leads].filter(([, lead]) => lead >= 0).map(([at]) => at))
}

/** A row's best spelling of its word. The rest of the row explains it. */
function fromTable(
  row: Row,
  columns: readonly (Heading | null)[],
  isMeant: (word: TypedWord) => boolean,
): TypedWord[] {
  const under = (holds: Heading['holds']) => row.filter((_, at) => columns[at]?.holds === holds).flat()
  const headed = [...under('furigana'), ...under('written'), ...under('romaji')]
  const usable = headed.length > 0 ? headed : row.filter((_, at) => !columns[at]).flat()
  const kana = usable.filter(isInKana)
  // One romaji word beside each kana one is its meaning in some language. Two are a list.
  const romaji =
    headed.length > 0 || usable.some(isForeign) ? [] : otherWords(usable).filter((word) => !isMeant(word))
  const others = romaji.length > 1 ? romaji : []
  const kinds = [
    under('furigana').filter(isInKana),
    kana.length > 0 ? usable.filter((word) => kana.includes(word) || others.includes(word)) : [],
    usable.filter((word) => isGood(word) && !isMeant(word)),
    usable.filter(isInKanji),
    usable.filter(hasLetters),
  ]
  return kinds.find((kind) => kind.length > 0) ?? []
}

/** Romaji is seldom exact about long vowels, or the は of こんにちは. */
const roughly = (text: string): string =>
  romajiOf(text)
    .replace(/wa$/, 'ha')
    .replace(/ou|([aiueo])\1/g, ([vowel = '']) => vowel)

/** The romaji that spells none of the kana beside it: the Mama of Mama, ばあば, but not the hachi of はち, hachi. */
function otherWords(items: readonly TypedWord[]): TypedWord[] {
  const sounds = new Set(items.filter(isInKana).map(({ text }) => roughly(text)))
  return items.filter((word) => isGood(word) && !isInKana(word) && !sounds.has(roughly(word.text)))
}

/** ばあば, taiyaki is two words, but in はち, bee, hachi only the kana is one. */
function fromLine(items: readonly TypedWord[]): TypedWord[] {
  // A number beside a word only counts it, but 123 alone must be refused by name.
  if (!items.some(hasLetters)) return [...items]
  const words = items.filter(hasLetters)
  const glossed = words.some(isInKana) && words.some(isForeign) && otherWords(words).length === 0
  return glossed ? words.filter((word) => writingOf(word.phrase) !== 'alphabet') : words
}
