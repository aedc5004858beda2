import { toHiragana } from '../../kana/chart'
import { withoutMarker } from './markers'
import { couldRead } from './phrasesOf'
import { plainForms } from './plainForms'
import { widthOf, type Line } from './splitHeader'
import { writingOf } from './writing'

/** A line, the line that holds its readings, and the columns in which they stand. */
interface Pair {
  readonly at: number
  readonly written: readonly string[]
  readonly reading: readonly string[]
  readonly columns: readonly number[]
  /** The two share one number, as merged cells do. */
  readonly numbered: boolean
}

/** Without numbers, kana and kanji must take turns so often before it is no chance. */
const LEAST_PAIRS = { spaced: 2, unspaced: 3 }

const plain = (cell = ''): string => plainForms(withoutMarker(cell))
const isNumber = (cell = ''): boolean => /^\d+[.)]?$/.test(plainForms(cell))

/**
 * Sheets and pages put each reading on a row of its own. It is moved to a new column beside what it reads. The
 * `sign` of that is a number that the two rows share, or perhaps only that kana and kanji take turns.
 */
export function foldReadings(lines: readonly Line[], sign: 'numbers' | 'turns'): readonly Line[] {
  const [above, below] = [pairsOf(lines, true), pairsOf(lines, false)]
  const weight = (pairs: readonly Pair[]) => pairs.length + pairs.filter(({ numbered }) => numbered).length
  // A reading between two names could be either's. Unless more rows pair one way, the top of the table decides.
  const lead = weight(above) - weight(below) || (below[0]?.at ?? 0) - (above[0]?.at ?? 0)
  const pairs = lead >= 0 ? above : below
  if (sign === 'numbers' && !pairs.some(({ numbered }) => numbered)) return lines
  if (!isPattern(pairs, lines.filter(({ is }) => is === 'body').length)) return lines

  const doubled = new Set(pairs.flatMap(({ columns }) => columns))
  const starts = new Map(pairs.map((pair) => [pair.at, pair]))
  const width = widthOf(lines)
  return lines.flatMap((line, at) => {
    if (starts.has(at - 1)) return []
    const { written = line.cells, reading = [] } = starts.get(at) ?? {}
    const cells = Array.from({ length: width }, (_, column) => {
      const both = [written[column] ?? '', reading[column] ?? '']
      return doubled.has(column) ? both : [[...new Set(both)].join(' ').trim()]
    })
    return { ...line, cells: cells.flat() }
  })
}

function isPattern(pairs: readonly Pair[], rows: number): boolean {
  const isSpaced = ({ reading, columns }: Pair) => columns.some((at) => plain(reading[at]).includes(' '))
  if (pairs.some(({ numbered }) => numbered)) return pairs.length * 4 > rows
  if (pairs.length * 2 === rows && pairs.length >= LEAST_PAIRS.unspaced) return true
  const spaced = pairs.filter(isSpaced).length
  return spaced >= LEAST_PAIRS.spaced && spaced * 5 >= rows * 2
}

function pairsOf(lines: readonly Line[], readingFirst: boolean): Pair[] {
  const pairs: Pair[] = []
  for (let at = 0; at < lines.length; at++) {
    const [upper, lower] = [lines[at], lines[at + 1]]
    if (upper?.is !== 'body' || lower?.is !== 'body') continue
    const [reading, written] = readingFirst ? [upper.cells, lower.cells] : [lower.cells, upper.cells]
    const columns = written.flatMap((cell, column) =>
      reads(plain(cell), plain(reading[column])) ? column : [],
    )
    const [first] = columns
    if (first === undefined) continue
    // The number may stand on either row.
    const numbers = written
      .slice(0, first)
      .map((cell, column) => [cell, reading[column] ?? ''].filter(Boolean))
      .filter((both) => both.some(isNumber))
    const numbered = numbers.length > 0 && numbers.every((both) => new Set(both).size === 1)
    const isRepeat = writingOf(written[first] ?? '') === 'kana' && numbers.some(({ length }) => length > 1)
    const clash = written.some((cell, column) => cell && reading[column] && !columns.includes(column))
    if (isRepeat || (clash && !numbered)) continue
    pairs.push({ at: at++, written, reading, columns, numbered })
  }
  return pairs
}

function reads(written: string, reading: string): boolean {
  if (writingOf(reading) !== 'kana' || /\d/.test(reading)) return false
  if (writingOf(written) === 'kana') return toHiragana(written) === toHiragana(reading)
  const isSpacedAlike = written.includes(' ') === reading.includes(' ')
  return writingOf(written) === 'kanji' ? couldRead(written, reading) : isSpacedAlike && written.includes(' ')
}
