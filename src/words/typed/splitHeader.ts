import { headerOf, type Heading } from './headings'
import type { Table } from './tableOf'
import { writingOf } from './writing'

type Rows = Table['rows']

export interface HeadedTable {
  /** Titles, and the header each time that it comes. */
  readonly heads: Rows
  /** Empty if there is no header. */
  readonly columns: readonly (Heading | null)[]
  readonly body: Rows
}

/** A header may stand under a title, a date and a teacher's name. */
const MOST_TITLES = 8

const filled = (row: readonly string[]) => row.filter(Boolean)

/** Tells a table's header, and the titles above it, from its body. */
export function splitHeader(rows: Rows): HeadedTable {
  const headers = rows.slice(0, MOST_TITLES + 1).map(headerOf)
  const known = headers.map((header) => (header ? header.filter(Boolean).length + 1 : 0))
  const at = known.indexOf(Math.max(...known))
  const [header, columns] = [rows[at], headers[at]]
  // ことば or なまえ further down a plain list, or with nothing below it, is a word.
  const isLast = at === rows.length - 1 && header?.every((cell) => writingOf(cell) === 'kana')
  if (!header || !columns || isLast || (at > 0 && columns.length === 1))
    return { heads: [], columns: [], body: rows }
  const isHead = (row: readonly string[], index: number) =>
    index <= at || filled(row).join() === filled(header).join()
  return { heads: rows.filter(isHead), columns, body: rows.filter((row, index) => !isHead(row, index)) }
}
