import { headerOf, isForWriting, type Heading } from './headings'
import type { Table } from './tableOf'
import { writingOf } from './writing'

type Row = readonly string[]

export interface Line {
  readonly cells: Row
  /** An `aside` is a title, a label, a total, or the header when it comes again. */
  readonly is: 'header' | 'aside' | 'body'
}

/** A header may stand under a title, a date and a teacher's name. */
const MOST_TITLES = 8

const filled = (row: Row) => row.filter(Boolean)
const areAlike = (a: Row, b: Row | undefined) => a.map(writingOf).join() === b?.map(writingOf).join()

/** Tells a table's header, and the titles above it, from its body. */
export function splitHeader(rows: Table['rows']): Line[] {
  const known = rows.slice(0, MOST_TITLES + 1).map((_, at) => headingsAt(rows, at))
  const most = Math.max(0, ...known)
  const at = most > 0 ? known.indexOf(most) : -1
  const header = filled(rows[at] ?? []).join()
  return rows.map((cells, index) => ({
    cells,
    is: index === at ? 'header' : index < at || filled(cells).join() === header ? 'aside' : 'body',
  }))
}

/** How surely this row is the header, or 0. 久美 くみ and なまえ name may be rows like any other. */
function headingsAt(rows: Table['rows'], at: number): number {
  const [above, row = [], below] = [rows[at - 1], rows[at], rows[at + 1]]
  const header = headerOf(row)
  if (!header) return 0
  const known = header.filter(Boolean).length
  const isLast = !below && (above || row.every((cell) => writingOf(cell) === 'kana'))
  const saysLittle = known === 1 && !header.some(isForWriting)
  const isAmongItsLike = above
    ? saysLittle || header.length === 1 || (areAlike(row, above) && areAlike(row, below))
    : saysLittle && areAlike(row, below ?? row)
  return isLast || isAmongItsLike ? 0 : known + 1
}

/** What the header says of each column. Empty if there is none. */
export const headingsOf = (lines: readonly Line[]): (Heading | null)[] =>
  headerOf(lines.find(({ is }) => is === 'header')?.cells ?? []) ?? []

export const bodyOf = (lines: readonly Line[]): Row[] =>
  lines.filter(({ is }) => is === 'body').map(({ cells }) => cells)

export const widthOf = (lines: readonly Pick<Line, 'cells'>[]): number =>
  lines.reduce((most, { cells }) => Math.max(most, cells.length), 0)
