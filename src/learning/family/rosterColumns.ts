import type { Heading } from '../../words/typed/headings'
import { plainForms } from '../../words/typed/plainForms'
import type { Table } from '../../words/typed/tableOf'
import { writingOf, type Writing } from '../../words/typed/writing'

/** What each cell of a row holds for one child. Cells that share one heading hold it between them. */
export type Columns = readonly (Heading | null)[]

type Rows = Table['rows']

/** A column of a table with no header. */
interface Column {
  readonly at: number
  readonly writing: Writing
  /** Whether it has full names, with a space in them. */
  readonly spaced: boolean
}

/** めぐみ and つぐみ are children. */
export const CLASS_NAME = /(?:組|[^めつ ]ぐみ|クラス)(?: |$)/
const NO_NAME =
  /^(?:[男女][子児性]?|おとこ|おんな|[mf]|(?:fe)?male|boy|girl|年[少中長])$|^\d+\D{0,2}(?:$|[\d/-])|^\S*\d$|@/i
const WRITINGS = ['kanji', 'kana', 'alphabet'] as const

/**
 * The columns of each child in a row, since two halves of a class often stand side by side. `null` if the rows
 * are no table, but a list with several children to a line.
 */
export function rosterColumns(headed: Columns, heads: Rows, body: Rows, delimiter: string): Columns[] | null {
  const isName = (column: Heading | null) =>
    column && ['written', 'furigana', 'romaji'].includes(column.holds)
  if (headed.length > 1 && headed.some(isName)) {
    return sideBySide(headed, heads[heads.length - 1] ?? []).filter((block) => block.some(isName))
  }
  const guessed = guessColumns(body, delimiter)
  return guessed && [guessed]
}

/** Each time that the first heading comes again, another child begins. */
function sideBySide(headed: Columns, header: readonly string[]): Columns[] {
  const first = header.find(Boolean)
  const starts = header.flatMap((cell, at) => (cell === first ? [at] : []))
  return starts.map((start, block) =>
    headed.map((column, at) => (at >= start && at < (starts[block + 1] ?? Infinity) ? column : null)),
  )
}

const mostly = (cells: readonly string[], test: (cell: string) => boolean) =>
  cells.filter(test).length * 2 > cells.length

function guessColumns(body: Rows, delimiter: string): Columns | null {
  const rows = body.filter((row) => row.length > 1)
  if (rows.length * 2 < body.length) return null
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0)
  const cells = Array.from({ length: width }, (_, at) =>
    rows.map((row) => plainForms(row[at] ?? '')).filter(Boolean),
  )
  const numbers = cells.findIndex((column) => mostly(column, (cell) => /^\d+[.)]?$/.test(cell)))
  const names = nameColumns(cells)
  const even = rows.every(({ length }) => length === width) || delimiter === '\t' || numbers >= 0
  const inTable = rows.length > 1 && !'、､'.includes(delimiter)
  if (!even || !isOneChild(names, inTable, numbers >= 0)) return null

  const columns = cells.map((_, at): Heading | null => (at === numbers ? { holds: 'number' } : null))
  const inKanji = names.some(({ writing }) => writing === 'kanji')
  const holds = { kanji: 'written', kana: 'furigana', alphabet: inKanji ? 'romaji' : 'written' } as const
  for (const writing of WRITINGS) {
    const [first, second] = names.filter((column) => column.writing === writing)
    if (!first) continue
    const heading = { holds: holds[writing] }
    columns[first.at] = heading
    if (second?.at === first.at + 1 && !first.spaced) columns[second.at] = heading
  }
  return columns
}

function nameColumns(cells: Rows): Column[] {
  const names = cells.flatMap((column, at) => {
    // Given names are in kanji for some children and in kana for others, and furigana never in kanji.
    const writing = WRITINGS.find((each) => column.some((cell) => writingOf(cell) === each))
    if (!writing || mostly(column, (cell) => NO_NAME.test(cell) || CLASS_NAME.test(cell))) return []
    const varies = new Set(column).size > 1 || column.length === 1
    return [{ at, writing, varies, spaced: mostly(column, (cell) => /[ ・]/.test(cell)) }]
  })
  // What stands before the names, the same in every row, is the class's name.
  return names.slice(
    Math.max(
      0,
      names.findIndex(({ varies }) => varies),
    ),
  )
}

/** 山田 花子, やまだ はなこ is one child, and so may やまだ, はなこ be in a table. ゆい、はな、けん are three. */
function isOneChild(names: readonly Column[], inTable: boolean, numbered: boolean): boolean {
  const writings = new Set(names.map(({ writing }) => writing))
  if (names.length < 2) return names.length === 1
  if (numbered) return true
  if (writings.size > 1) return inTable || names.length === writings.size
  return inTable && names.length === 2 && !names.some(({ spaced }) => spaced)
}
