import Papa from 'papaparse'
import { CLOSING, OPENING } from './writing'

export interface Table {
  /** Without blank rows. A blank cell keeps its place. */
  readonly rows: readonly (readonly string[])[]
  readonly delimiter: string
  /** The end of a text too long to read at every keystroke. */
  readonly unread: string
}

/** Room for 500 words with their glosses, or for several classes. */
const MOST_READ = 30_000
/** A wider row is a list along one line, and is read as one item to a row. */
const MOST_COLUMNS = 120

const LINE_ENDS = /\r\n?|[\v\f\u0085\u2028\u2029]/g
/** After the tab, and in order of preference. */
const DELIMITERS = [',', ';', '|', '，', '；', '｜', '、', '､']
/** Excel's own way of naming the delimiter, on the first line. */
const DELIMITER_LINE = /^"?sep=.*\n/i
/** What a word processor or a chat leaves between items, whatever the table's delimiter is. */
const SEPARATORS = /([\n\t,，、､。;；|]|[/／](?![a-z]*>))/

/** Lines and cells, from a spreadsheet, a CSV file or plain typing. */
export function tableOf(typed: string): Table {
  const whole = typed
    .replace(/^\ufeff/, '')
    .replace(LINE_ENDS, '\n')
    .replace(DELIMITER_LINE, '')
  const text = whole.length > MOST_READ ? wholeItemsOf(whole.slice(0, MOST_READ)) : whole
  const delimiter = delimiterOf(text)
  // A quotation mark that is never closed would swallow every line after its own.
  const rows =
    parsed(text, delimiter) ??
    text.split('\n').map((line) => parsed(line, delimiter)?.[0] ?? line.split(delimiter))
  return {
    delimiter,
    unread: whole.slice(text.length).trim(),
    rows: rows
      .map((cells) => keepingBrackets(cells.flatMap((cell) => [cell, delimiter])))
      .flatMap(narrowed)
      .filter((cells) => cells.some(Boolean)),
  }
}

const narrowed = (cells: readonly string[]): string[][] =>
  cells.slice(MOST_COLUMNS).some(Boolean) ? cells.map((cell) => [cell]) : [cells.slice(0, MOST_COLUMNS)]

/** The items of a cell that holds a list of its own. */
export const itemsOf = (cell: string): string[] =>
  /https?:/.test(cell) ? [cell] : keepingBrackets(cell.split(SEPARATORS)).filter(Boolean)

/** Up to the last line's end, or in one endless line up to the last separator. */
function wholeItemsOf(start: string): string {
  const end = ['\n', ...DELIMITERS, ' '].map((each) => start.lastIndexOf(each)).find((at) => at > 0)
  return start.slice(0, end)
}

function parsed(text: string, delimiter: string): string[][] | null {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' })
  return errors.length === 0 ? data : null
}

/** Papa Parse's own guess wants rows of one length, which typed lists and titled tables lack. */
function delimiterOf(text: string): string {
  const lines = text.replace(/"[^"]*"/g, '').split('\n')
  const linesWith = (delimiter: string) => lines.filter((line) => line.includes(delimiter)).length
  const counts = DELIMITERS.map(linesWith)
  const most = Math.max(...counts)
  // A spreadsheet's cells hold commas far more often than a CSV file's hold a tab.
  return linesWith('\t') * 2 >= Math.max(1, most) ? '\t' : (DELIMITERS[counts.indexOf(most)] ?? ',')
}

/** A bracket that is still open after this many separators was a slip. */
const MOST_IN_BRACKETS = 4
const LEFT_OPEN = RegExp(`[${OPENING}][^${OPENING}${CLOSING}]*$`)
const CLOSES = RegExp(`^[^${OPENING}]*[${CLOSING}]`)

/** `pieces` are cells and separators in turn. The comma in 猫(ねこ, cat) separates nothing. */
function keepingBrackets(pieces: readonly string[]): string[] {
  const cells: string[] = []
  for (let from = 0; from < pieces.length; from += 2) {
    const ahead = pieces.slice(from, from + 2 * MOST_IN_BRACKETS + 1)
    const open = LEFT_OPEN.test(ahead[0] ?? '') && ahead[1] !== '\t'
    const span = open
      ? Math.max(
          0,
          ahead.findIndex((piece, at) => at > 0 && CLOSES.test(piece)),
        )
      : 0
    cells.push(
      ahead
        .slice(0, span + 1)
        .join('')
        .trim(),
    )
    from += span
  }
  return cells
}
