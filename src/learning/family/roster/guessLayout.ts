import { foldReadings } from '../../../words/typed/foldReadings'
import { headerOf, isForWriting } from '../../../words/typed/headings'
import { mostly } from '../../../words/typed/listTable'
import { bodyOf, headingsOf, splitHeader, widthOf, type Line } from '../../../words/typed/splitHeader'
import type { Table } from '../../../words/typed/tableOf'
import { cellKind, couldBeName } from './cellKind'
import { columnsOf, type Column } from './columnsOf'
import { isNameRole, type RosterRole } from './roles'
import { rolesByCells } from './rolesByCells'
import { rolesByHeadings } from './rolesByHeadings'
import { splitAges, splitAtSpaces, splitItems } from './splitCells'

export interface Layout {
  readonly lines: readonly Line[]
  readonly roles: readonly RosterRole[]
  /** The columns about which the guess is no better than another. */
  readonly doubts?: readonly number[]
}

/** A line with more names than this is shown one to a row. */
const MOST_ACROSS = 8
/** No roster is wider, and each column is compared with the others. */
const MOST_COLUMNS = 100

const filled = (row: readonly string[]) => row.filter(Boolean)
const isAllHeadings = (row: readonly string[]) => headerOf(row)?.every((heading, at) => heading || !row[at])

/** The first guess at a roster's rows and columns: by its header, by what its cells hold, or as a plain list. */
export function guessLayout({ rows, delimiter }: Table): Layout {
  const typed = withAsides(splitHeader(rows))
  const isNarrow = headingsOf(typed).length < 2 && !mostly(bodyOf(typed), ({ length }) => length > 1)
  const split = isNarrow ? asList(typed, delimiter) : typed
  const folded = foldReadings(split, 'turns')
  const lines = splitAges(folded)
  // A header that stood over both a name and its reading no longer says which is which.
  const headed =
    folded === split &&
    headingsOf(lines).some(isForWriting) &&
    !isNarrow &&
    rolesByHeadings(lines, columnsOf(lines))
  if (headed) return { lines, roles: headed }

  if (widthOf(lines) <= MOST_COLUMNS) {
    const columns = withoutOthers(columnsOf(lines), lines, folded !== split)
    const { roles, regular, doubts } = rolesByCells(columns)
    const isSure = isTable(bodyOf(folded), delimiter) || roles.includes('number')
    if (roles.some(isNameRole) && (isSure || (regular && !isChance(columns, roles))))
      return { lines, roles, doubts: isSure ? doubts : [] }
  }
  return listLayout(asList(typed, delimiter))
}

const asList = (lines: readonly Line[], delimiter: string) => splitAtSpaces(splitItems(lines, delimiter))

/** Spreadsheets give tabs, or rows of one length. People type 、 and lines of any length. */
function isTable(rows: Table['rows'], delimiter: string): boolean {
  const isEven = rows.length > 1 && rows.every(({ length }) => length > 1 && length === rows[0]?.length)
  return delimiter === '\t'
    ? rows.filter(({ length }) => length > 1).length > 1
    : isEven && !'、､'.includes(delimiter)
}

/** Among lines of one name each, 結衣、はな is two children, and not a name with its reading. */
const isChance = (columns: readonly Column[], roles: readonly RosterRole[]): boolean =>
  columns.some(({ at, spaced, cells }) => roles[at] === 'reading' && !spaced && !mostly(cells, Boolean))

function withoutOthers(columns: readonly Column[], lines: readonly Line[], isFolded: boolean): Column[] {
  const headings = headingsOf(lines)
  // Where each child has two rows the header may have two, and a reading that was moved has no heading.
  const top = lines.findIndex(({ is }) => is === 'header')
  const headers = lines
    .filter(({ is, cells }, at) =>
      isFolded && is === 'aside'
        ? Math.abs(at - top) === 1 && isAllHeadings(cells) && filled(cells).length > 1
        : at === top,
    )
    .map(({ cells }) => cells)
  const isAdults = (at: number) => headers.some((cells) => headerOf(cells)?.[at]?.whose === 'adult')
  const isMoved = (at: number) => isFolded && !headers.some((cells) => cells[at])
  const isOther = (at: number) => headings[at]?.holds === 'other' || isAdults(isMoved(at) ? at - 1 : at)
  return columns.map((column) => (isOther(column.at) ? { ...column, kind: 'label' } : column))
}

function listLayout(list: readonly Line[]): Layout {
  const oneToARow = (line: Line) =>
    line.is === 'body' ? filled(line.cells).map((cell) => ({ ...line, cells: [cell] })) : line
  const lines = splitAges(widthOf(list) > MOST_ACROSS ? list.flatMap(oneToARow) : list)
  const roleOf = ({ kind, filled }: Column): RosterRole =>
    filled.some(couldBeName) ? 'name' : kind === 'age' || kind === 'number' ? 'age' : 'unused'
  return { lines, roles: columnsOf(lines).map(roleOf) }
}

/** Titles, totals, labels and further rows of headings would mislead every guess at the columns. */
function withAsides(lines: readonly Line[]): Line[] {
  const isTitled = (row: readonly string[]) => cellKind(filled(row)[0] ?? '') === 'title'
  // The year may have a column of its own.
  const titlesAreRows = mostly(bodyOf(lines), (row) => isTitled(row) && filled(row).length > 1)
  const isAside = (row: readonly string[]) =>
    (isTitled(row) && !titlesAreRows) ||
    isAllHeadings(row) ||
    !row.flatMap((cell) => [cell, ...cell.split(/[\s:：]/).slice(1)]).some(couldBeName)
  return lines.map((line) => (line.is === 'body' && isAside(line.cells) ? { ...line, is: 'aside' } : line))
}
