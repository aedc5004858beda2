import { FIRST_SCRIPT } from '../../kana/chart'
import { cleanWord } from '../../words/typed/cleanWord'
import { headerOf, type Heading } from '../../words/typed/headings'
import { splitAtMarkers, withoutMarker } from '../../words/typed/markers'
import { plainForms } from '../../words/typed/plainForms'
import { splitHeader } from '../../words/typed/splitHeader'
import { itemsOf, tableOf } from '../../words/typed/tableOf'
import { CLOSING, KANA, OPENING, writingOf } from '../../words/typed/writing'
import { AGES } from './names'
import { CLASS_NAME, rosterColumns, type Columns } from './rosterColumns'

/** One child, as a roster has her. */
export interface Pupil {
  /** Her number in the class, which tells two children of one name apart. May be empty. */
  readonly number: string
  readonly name: string
  /** What her name in kana is to be made from. */
  readonly spelt: string
  readonly age: number | null
}

export interface Roster {
  readonly pupils: readonly Pupil[]
  /** Lines that hold no child: titles, headers and totals. */
  readonly leftOut: readonly string[]
  readonly unread: string
}

type Row = readonly string[]

/** What stands above and below the children. */
const TITLE_OR_TOTAL =
  /名簿|一覧|年度|担任|作成|^[合小総]?計(?![\p{Script=Han}])|^\d+\s?[名人]|\b(?:class|roster|register|total|teacher)\b/iu
const BRACKETED_READING = RegExp(`[${OPENING}][${KANA}\\s・]+[${CLOSING}]`, 'g')
/** 山田 さくら やまだ さくら */
const FURIGANA_AT_END = RegExp(`^(.{0,40}\\p{Script=Han}.{0,40})\\s([${KANA}]+\\s[${KANA}]+)$`, 'u')

/** The children in a roster, as it was pasted or saved: a table with or without a header, or a plain list. */
export function readRoster(typed: string): Roster {
  const { rows, delimiter, unread } = tableOf(typed)
  const { heads, columns, body: lines } = splitHeader(rows)
  const body = withFuriganaBeside(lines)
  const blocks = rosterColumns(columns, heads, body, delimiter)
  const pupilsIn = (row: Row) => blocks?.map((block) => pupilIn(row, block)) ?? listed(row, delimiter)
  const found = body.map((row) => ({ row, pupils: isAllHeadings(row) ? [] : pupilsIn(row).filter(isChild) }))
  const leftOut = [...heads, ...found.filter(({ pupils }) => pupils.length === 0).map(({ row }) => row)]
  return {
    pupils: found.flatMap(({ pupils }) => pupils),
    leftOut: leftOut.map((row) => row.filter(Boolean).join(' ')).filter((line) => writingOf(line) !== 'none'),
    unread,
  }
}

const isAllHeadings = (row: Row) => headerOf(row)?.every((heading, at) => heading || !row[at])

const isChild = ({ name }: Pupil) =>
  writingOf(name) !== 'none' && !TITLE_OR_TOTAL.test(name) && !CLASS_NAME.test(name)

/** Copied from a page, furigana come on a line of their own, above or below each name. */
function withFuriganaBeside(rows: readonly Row[]): readonly Row[] {
  const pattern = rows.map((row) =>
    row.length === 1 && /\s/.test(row.join()) ? writingOf(row.join()) : 'none',
  )
  if (!/^(?:kanjikana){2,}$|^(?:kanakanji){2,}$/.test(pattern.join(''))) return rows
  return rows.flatMap((row, at) => (at % 2 === 0 ? [[...row, ...(rows[at + 1] ?? [])]] : []))
}

/** A cell that still holds the delimiter was quoted to keep it whole, as "Yamada, Hanako" is. */
const listed = (row: Row, delimiter: string): Pupil[] =>
  row
    .flatMap((cell) => (cell.includes(delimiter) ? cell : itemsOf(cell).flatMap(splitAtMarkers)))
    .map((item) => pupilIn([item], [{ holds: 'written' }]))

function pupilIn(row: Row, columns: Columns): Pupil {
  function cell(holds: Heading['holds'], part?: Heading['part']): string {
    const heading = columns.find((column) => column?.holds === holds && column.part === part)
    const text = row.filter((_, at) => heading && columns[at] === heading).join(' ')
    return text.replace(/\s+/g, ' ').trim().replace(FURIGANA_AT_END, '$1（$2）')
  }
  function nameIn(holds: Heading['holds']): string {
    const parts = [cell(holds, 'family'), cell(holds, 'given')].filter(Boolean)
    return cell(holds) || (writingOf(parts.join('')) === 'alphabet' ? parts.reverse() : parts).join(' ')
  }
  const written = nameIn('written') || nameIn('furigana') || nameIn('romaji')
  const name = shown(written)
  const spelt =
    (['furigana', 'written', 'romaji'] as const)
      .flatMap((holds) => [cell(holds, 'given'), cell(holds)])
      .find(isReadable) ?? written
  // As furigana, the kana are known to be in the Japanese order.
  const isFurigana = /^[\p{Script=Han} ]+$/u.test(name) && writingOf(spelt) === 'kana'
  const age = parseInt(plainForms(cell('age')))
  return {
    number: /\d+/.exec(plainForms(cell('number') || written))?.[0] ?? '',
    // A total's label stands where the numbers are.
    name: TITLE_OR_TOTAL.test(cell('number')) ? '' : name,
    spelt: isFurigana ? `${name}（${spelt}）` : spelt,
    age: AGES.includes(age) ? age : null,
  }
}

const isReadable = (text: string) =>
  ['kana', 'alphabet'].includes(writingOf(cleanWord(text, [FIRST_SCRIPT]).phrase))

/** Her name without its number or its furigana. */
const shown = (written: string): string =>
  plainForms(withoutMarker(written))
    .replace(BRACKETED_READING, '')
    .replace(/^["'“*_ ]+|["'”*_ ]+$/g, '')
