import { LONGEST_ITEM } from '../../../words/typed/cleanWord'
import { splitAtMarkers } from '../../../words/typed/markers'
import { bodyOf, widthOf, type Line } from '../../../words/typed/splitHeader'
import { itemsOf } from '../../../words/typed/tableOf'
import { writingOf } from '../../../words/typed/writing'
import { inRuns } from '../../lists'
import { isFamilyName } from '../isFamilyName'
import { AGES } from '../names'
import { cellKind, couldBeName, plainCell } from './cellKind'

const withCells = (lines: readonly Line[], change: (cells: readonly string[]) => string[]): Line[] =>
  lines.map((line) => (line.is === 'body' ? { ...line, cells: change(line.cells) } : line))

/** A cell that still holds the delimiter was quoted to keep it whole, as "Yamada, Hanako" is. */
export const splitItems = (lines: readonly Line[], delimiter: string): Line[] =>
  withCells(lines, (cells) =>
    cells.flatMap((cell) =>
      cell.includes(delimiter) || /\d\/\d/.test(cell)
        ? cell
        : itemsOf(cell).flatMap(splitAtMarkers).flatMap(splitAtLabel).flatMap(splitAtNumbers),
    ),
  )

/** 男子：そうた */
function splitAtLabel(item: string): string[] {
  const [, label = '', rest = ''] = /^(.+?)[:：\s]\s*(.+)$/.exec(item) ?? []
  return cellKind(label) === 'label' && couldBeName(rest) ? [label, rest] : [item]
}

const NUMBER_BETWEEN = /\s+([\d０-９]+(?:歳|才|さい)?)\s+(?!y(?:ea)?rs?\b|yo\b)(?=\p{L})/u

/** Text from a PDF has only spaces between its columns: 1 はな 2 ゆい. */
function splitAtNumbers(item: string): string[] {
  const pieces = item.split(NUMBER_BETWEEN)
  const [, number, name] = /^([\d０-９]+)\s+(.+)$/.exec(pieces[0] ?? '') ?? []
  return pieces.length > 1 && number && name ? [number, name, ...pieces.slice(1)] : pieces
}

/** A full name has two parts in Japanese, and often three in Latin letters. */
const LEAST_WORDS = { japanese: 3, latin: 4 }

const isForeign = (cell: string) => !/[ぁ-ゖ\p{Script=Han}]/u.test(cell)
const wordsOf = (cell: string) => plainCell(cell).split(isForeign(cell) ? ' ' : /[ ・]+/)

/** Names that have only spaces between them, if that is how most lines are typed. */
export function splitAtSpaces(lines: readonly Line[]): readonly Line[] {
  const cells = bodyOf(lines).flat().filter(couldBeName)
  const runs = cells.filter(isRunOfNames)
  // Foreign names can be long, so one line of a single name speaks for them all.
  const enough = runs.every(isForeign) ? cells.length : cells.length / 2
  if (runs.length === 0 || runs.length < enough) return lines
  return withCells(lines, (row) => row.flatMap((cell) => (couldBeName(cell) ? namesIn(cell) : cell)))
}

function isRunOfNames(cell: string): boolean {
  const words = wordsOf(cell)
  const least = LEAST_WORDS[writingOf(cell) === 'alphabet' ? 'latin' : 'japanese']
  if (words.length < least || /[(,\d]/.test(words.join(' '))) return false
  // 山田 花子 やまだ はなこ is one child, and so is 山田 マリア 花子.
  const writings = words.map(writingOf).join(' ')
  const hasReading =
    /^kanji (?:kanji|kana) kana(?: kana)?$/.test(writings) &&
    (isFamilyName(words[0] ?? '') || writings.startsWith('kanji kanji'))
  return !hasReading && !(words.length === LEAST_WORDS.japanese && words.some(isFamilyName))
}

function namesIn(cell: string): string[] {
  const words = wordsOf(cell)
  const pairs = inRuns(words, 2)
  const areFull =
    words.length % 2 === 0 && pairs.filter((pair) => pair.some(isFamilyName)).length * 2 >= pairs.length
  return areFull ? pairs.map((pair) => pair.join(' ')) : words
}

const LAST_WORD =
  /^(.+?)\s*(?:[(（]([^()（）]+)[)）]|\s(aged?\s\d+|\d+\s[a-z\s]+|\S+)|([\d０-９]+[歳才]\S*))$/i

/** A name, her age, and whatever else followed it in the cell, as in はな 4歳 女. */
function partsOf(cell: string, bareAges: boolean): [string, string, string] {
  if (cell.length > LONGEST_ITEM) return [cell, '', '']
  const [, before = '', ...last] = LAST_WORD.exec(cell) ?? []
  const word = last.join('')
  const kind = cellKind(word)
  const isAge = kind === 'age' || (kind === 'number' && bareAges)
  // A one-letter word may be a name or an initial, and 先生 says that this is no child.
  const isAside = kind === 'date' || (kind === 'label' && /^[男女]|組$|ぐみ$/.test(word))
  if (!(isAge || isAside) || !couldBeName(before)) return [cell, '', '']
  const [name, age, rest] = partsOf(before, bareAges)
  return isAge && !age ? [name, word, rest] : [name, age, `${rest} ${word}`.trim()]
}

/** Gives the ages and notes that were typed after names their own columns. */
export function splitAges(lines: readonly Line[]): Line[] {
  const columns = Array.from({ length: widthOf(lines) }, (_, at) => {
    const split = (bareAges: boolean) =>
      lines.map(({ cells, is }) =>
        is === 'body' ? partsOf(cells[at] ?? '', bareAges) : [cells[at] ?? '', '', ''],
      )
    // The 2 of はると 2 is an age only if every such number could be.
    const bare = split(true)
    const parts = bare.every(
      ([, age = '']) => cellKind(age) !== 'number' || AGES.includes(Number(plainCell(age))),
    )
      ? bare
      : split(false)
    const kept = [0, 1, 2].filter((part) => part === 0 || parts.some((row) => row[part]))
    return parts.map((row) => kept.map((part) => row[part] ?? ''))
  })
  return lines.map((line, row) => ({ ...line, cells: columns.flatMap((column) => column[row] ?? []) }))
}
