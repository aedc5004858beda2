import { inRuns } from '../lists'

export type PaperSize = 'a4' | 'letter'

/**
 * The printed area in millimetres. It is shorter than the paper allows, because Safari ignores the
 * page's margins and adds a footer of its own.
 */
export const SHEETS: Record<PaperSize, { width: number; height: number; cell: number; rows: number }> = {
  a4: { width: 186, height: 256, cell: 32, rows: 7 },
  letter: { width: 191, height: 239, cell: 34.5, rows: 6 },
}

/** Room for her name, the date and a picture over each column. */
export const GRID_TOP = 26
const LETTER_COLUMNS = 5
const LEAST_GUTTER = 3
const GAP_BETWEEN_WORDS = 6
/** A short word comes again lower down, unless its squares would then be smaller than this. */
const SMALLEST_REPEATED = 25
const COPIES = [3, 2]

export type Help = 'model' | 'dark' | 'light' | 'faint' | 'none'

const FADING: readonly Help[] = ['model', 'dark', 'light', 'faint']
const FADING_AGAIN: readonly Help[] = ['light', 'faint']
const FADING_WORD: readonly Help[] = ['model', 'dark', 'faint']

interface Square {
  readonly kana: string
  readonly help: Help
  readonly x: number
  readonly y: number
  readonly side: number
}

export type WorksheetLayout = readonly Square[]

/** The left edge of a column, counting from the right as Japanese is written. */
function columnX(column: number, columns: number, side: number, paper: PaperSize): number {
  const span = SHEETS[paper].width - side
  return span - (span * column) / (columns - 1)
}

/** A column for each letter. Where a page has columns to spare, its letters share them. */
export function letterSheets(letters: readonly string[], paper: PaperSize): WorksheetLayout[] {
  const { cell: side, rows } = SHEETS[paper]
  return inRuns(letters, LETTER_COLUMNS).map((here) => {
    const indexAt = (column: number) => Math.floor((column * here.length) / LETTER_COLUMNS)
    return Array.from({ length: LETTER_COLUMNS }, (_, column) => {
      const fading = indexAt(column) === indexAt(column - 1) ? FADING_AGAIN : FADING
      return Array.from({ length: rows }, (_, row) => ({
        kana: here[indexAt(column)] ?? '',
        help: fading[row] ?? 'none',
        x: columnX(column, LETTER_COLUMNS, side, paper),
        y: GRID_TOP + row * side,
        side,
      }))
    }).flat()
  })
}

/** The word runs down each column, with less help in each. A short word is there more than once. */
export function wordSheet(word: string, paper: PaperSize): WorksheetLayout {
  const { width, cell, rows } = SHEETS[paper]
  const letters = [...word]
  if (letters.length < 2) return letterSheets(letters, paper).flat()
  const sideFor = (copies: number) =>
    Math.min(cell, (cell * rows - GAP_BETWEEN_WORDS * (copies - 1)) / copies / letters.length)
  const copies = COPIES.find((count) => sideFor(count) >= SMALLEST_REPEATED) ?? 1
  const side = sideFor(copies)
  const columns = Math.floor((width + LEAST_GUTTER) / (side + LEAST_GUTTER))
  const pitch = side * letters.length + GAP_BETWEEN_WORDS
  return Array.from({ length: copies * columns }, (_, index) =>
    letters.map((kana, row) => ({
      kana,
      help: FADING_WORD[index % columns] ?? 'none',
      x: columnX(index % columns, columns, side, paper),
      y: GRID_TOP + Math.floor(index / columns) * pitch + row * side,
      side,
    })),
  ).flat()
}

const LETTER_PAPER_REGIONS = ['US', 'CA', 'MX', 'PH', 'CL', 'CO']

/** The paper sold where a language tag such as `en-US` points. */
export const paperFor = (tag: string): PaperSize =>
  tag.split('-').some((part) => LETTER_PAPER_REGIONS.includes(part)) ? 'letter' : 'a4'
