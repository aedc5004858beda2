import { isRepetitive, mostly } from '../../../words/typed/listTable'
import { plainForms } from '../../../words/typed/plainForms'
import { bodyOf, widthOf, type Line } from '../../../words/typed/splitHeader'
import { writingOf, type Writing } from '../../../words/typed/writing'
import { isFamilyName } from '../isFamilyName'
import { cellKind, plainCell, type CellKind } from './cellKind'

/** What a column's cells hold, whatever its heading says. */
export interface Column {
  readonly at: number
  /** One for each row, blank or not. */
  readonly cells: readonly string[]
  readonly filled: readonly string[]
  /** That of most of its cells. */
  readonly kind: CellKind
  readonly writing: Writing
  /** Whether it has full names, with a space in them. */
  readonly spaced: boolean
  readonly repetitive: boolean
  /** How many of its cells look like family names. */
  readonly familyNames: number
}

/** Given names are in kanji for some children and in kana for others, and furigana never in kanji. */
const WRITINGS = ['kanji', 'kana', 'alphabet'] as const
/** These say enough of any table, and the reading is done at every keystroke. */
const ROWS_LOOKED_AT = 100

export function columnsOf(lines: readonly Line[]): Column[] {
  // A roster that was pasted twice would look repetitive in every column.
  const rows = [...new Map(bodyOf(lines).map((row) => [row.join('\t'), row])).values()].slice(
    0,
    ROWS_LOOKED_AT,
  )
  return Array.from({ length: widthOf(lines) }, (_, at) => {
    const typed = rows.map((row) => row[at] ?? '')
    const cells = typed.map((cell) => (cellKind(cell) === 'number' ? plainForms(cell) : plainCell(cell)))
    const filled = cells.filter(Boolean)
    const kinds = typed.filter(Boolean).map(cellKind)
    const count = (kind: CellKind) => kinds.filter((each) => each === kind).length
    const names = filled.filter((cell) => cellKind(cell) === 'name')
    return {
      at,
      cells,
      filled,
      kind:
        [...new Set(kinds)].sort(
          (a, b) => count(b) - count(a) || Number(b === 'name') - Number(a === 'name'),
        )[0] ?? 'empty',
      writing: WRITINGS.find((each) => names.some((cell) => writingOf(cell) === each)) ?? 'none',
      spaced: mostly(filled, (cell) => /[ ・]/.test(cell)),
      repetitive: isRepetitive(filled),
      familyNames: names.filter(isFamilyName).length,
    }
  })
}
