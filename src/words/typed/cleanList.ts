import type { Scripts } from '../../kana/chart'
import { cleanWord, LONGEST_ITEM, partsOf, type TypedWord } from './cleanWord'
import type { Heading } from './headings'
import { splitAtMarkers } from './markers'
import { splitHeader } from './splitHeader'
import { itemsOf, tableOf, type Table } from './tableOf'
import { writingOf } from './writing'

export interface TypedList {
  /** In their order, without blanks and repeats. */
  readonly words: readonly TypedWord[]
  /** Headings and glosses, so that the grown-up can see that they were not taken for words. */
  readonly leftOut: readonly string[]
  readonly unread: Table['unread']
}

/** A row's cells, each with the words in it. */
type Row = readonly (readonly TypedWord[])[]

const isGood = (word: TypedWord) => word.problem === null
const isInKana = (word: TypedWord) => writingOf(word.phrase) === 'kana'
const isInKanji = (word: TypedWord) => word.problem?.kind === 'kanji'
const isForeign = (word: TypedWord) => writingOf(word.phrase) === 'alphabet' && !isGood(word)
const keyOf = (word: TypedWord) => word.kanaForms.join() || word.text
const hasLetters = (word: TypedWord) => writingOf(word.phrase) !== 'none'

/** The words of a list or a table, as it was typed, pasted or saved. */
export function cleanList(typed: string, scripts: Scripts): TypedList {
  const table = tableOf(typed)
  const { heads, columns, body } = splitHeader(table.rows)
  const rows = body.map((cells) => cells.map((cell) => wordsIn(cell, scripts)))
  const foreignColumns = columnsOfMeanings(rows)
  const inTable = inTableTest(rows, table.delimiter === '\t' || columns.length > 1)
  const words = new Map<string, TypedWord>()
  const leftOut = heads.flat()

  for (const row of rows) {
    const inRow = inTable(row) ? fromTable(row, columns, foreignColumns) : fromLine(row.flat())
    const chosen = columns.length === 0 && row === rows[0] && isForeignHeader(row, rows) ? [] : inRow
    const taken = new Set(chosen)
    for (const word of row.flat()) leftOut.push(...(taken.has(word) ? word.glosses : [word.typed]))
    for (const word of chosen) if (!words.has(keyOf(word))) words.set(keyOf(word), word)
  }
  return {
    words: [...words.values()],
    leftOut: [...new Set(leftOut)].filter((text) => writingOf(text) !== 'none'),
    unread: table.unread,
  }
}

function wordsIn(cell: string, scripts: Scripts): TypedWord[] {
  const clean = (item: string) => cleanWord(item, scripts)
  return itemsOf(cell)
    .flatMap(splitAtMarkers)
    .flatMap((item) => (item.length > LONGEST_ITEM ? item.split(/[\s・]+/) : item))
    .map(clean)
    .flatMap((word) => {
      // Too long for one word, so its spaces were meant to separate.
      const parts = word.problem?.kind === 'tooLong' ? partsOf(word) : []
      return parts.length > 1 ? parts.map(clean) : word
    })
    .filter((word) => word.text !== '')
}

const shapeOf = (row: Row) => row.map(([word]) => writingOf(word?.phrase ?? '')).join()

/** With no header or tabs to say so, a row is a table's if another is written alike. Else it is a typed line. */
function inTableTest(rows: readonly Row[], certain: boolean): (row: Row) => boolean {
  const shapes = new Map<string, number>()
  for (const shape of rows.map(shapeOf)) shapes.set(shape, (shapes.get(shape) ?? 0) + 1)
  return (row) => row.length > 1 && (certain || (shapes.get(shapeOf(row)) ?? 0) > 1)
}

/** Headings in a language of which `headings.ts` knows nothing, above a row with kana. */
const isForeignHeader = (row: Row, [, next = []]: readonly Row[]): boolean =>
  row.length > 1 && row.length === next.length && row.flat().every(isForeign) && next.flat().some(isInKana)

/** Those in which most cells are in another language. */
function columnsOfMeanings(rows: readonly Row[]): Set<number> {
  const leads = new Map<number, number>()
  for (const row of rows) {
    row.forEach(
      (cell, at) => cell[0] && leads.set(at, (leads.get(at) ?? 0) + (cell.some(isForeign) ? 1 : -1)),
    )
  }
  return new Set([...leads].filter(([, lead]) => lead > 0).map(([at]) => at))
}

/** A row's best spelling of its word. The rest of the row explains it. */
function fromTable(row: Row, columns: readonly (Heading | null)[], meanings: Set<number>): TypedWord[] {
  const under = (holds: Heading['holds']) => row.filter((_, at) => columns[at]?.holds === holds).flat()
  const headed = [...under('furigana'), ...under('written'), ...under('romaji')]
  const usable = headed.length > 0 ? headed : row.filter((_, at) => !columns[at]).flat()
  const meant = new Set(row.filter((_, at) => meanings.has(at) && !columns[at]).flat())
  const kinds = [
    under('furigana').filter(isInKana),
    usable.filter(isInKana),
    usable.filter((word) => isGood(word) && !meant.has(word)),
    usable.filter(isInKanji),
    usable.filter(hasLetters),
  ]
  return kinds.find((kind) => kind.length > 0) ?? []
}

/** ばあば, taiyaki is two words, but in はち, bee, hachi only the kana is one. */
function fromLine(items: readonly TypedWord[]): TypedWord[] {
  // A number beside a word only counts it, but 123 alone must be refused by name.
  if (!items.some(hasLetters)) return [...items]
  const words = items.filter(hasLetters)
  const glossed = words.some(isInKana) && words.some(isForeign)
  return glossed ? words.filter((word) => writingOf(word.phrase) !== 'alphabet') : words
}
