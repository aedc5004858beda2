// What her parent sees under Magic paper, a page at a time.
import type { Ink } from '../../geometry/ink'
import { toHiragana } from '../../kana/chart'
import type { SavedSheet } from '../../sheet/saved'
import { readShelf } from './database'
import { keptAt, type Kept } from './draft'
import { readDrawings } from './drawings'
import type { RecordKind } from './records'
import { readSheets } from './sheet'
import { PAPER_SHEET, type Listed } from './shelves'
import { useRecords } from './useRecords'
import { readWritings, type Writing } from './writings'

/** A writing, a drawing, both, or a paper that she has not finished. */
export interface PaperRow {
  readonly id: string
  readonly time: number
  readonly writing?: Kept<Writing>
  readonly drawing?: Kept<Ink>
  readonly sheet?: Kept<SavedSheet>
}

export interface PaperList {
  readonly rows: readonly PaperRow[]
  readonly hasMore: boolean
  readonly whole: boolean
}

const shapeOf = (letters: readonly Ink[]): string =>
  JSON.stringify(letters.map((ink) => ink.map(({ points }) => points)))

/** By writing, the word whose drawing stands beside it: its latest writing alone, or else the latest sentence that has it. */
function drawnBeside(texts: ReadonlyMap<Listed, string>, drawn: readonly string[]): Map<Listed, string> {
  const beside = new Map<Listed, string>()
  function pair(name: string, fits: (text: string) => boolean): void {
    const [writing] = [...texts].find(([each, text]) => !beside.has(each) && fits(text)) ?? []
    if (writing && ![...beside.values()].includes(name)) beside.set(writing, name)
  }
  for (const name of drawn) pair(name, (text) => text === name)
  // One letter is in too many words to tell.
  for (const name of drawn)
    pair(name, (text) => name.length > 1 && toHiragana(text).includes(toHiragana(name)))
  return beside
}

/** The latest so many records. */
export async function loadPaperList(childId: string, most: number): Promise<PaperList> {
  const shelf = await readShelf(childId, 'paper', most + 1)
  const listed = shelf.found.slice(0, most)
  const namesOf = (kind: RecordKind) => listed.filter((each) => each.kind === kind).map(({ name }) => name)
  const writings = await readWritings(childId, namesOf('writing'))
  const drawings = await readDrawings(childId, [
    ...namesOf('drawing'),
    ...writings.found.map(({ value }) => value.text),
  ])
  const sheets = await readSheets(childId, PAPER_SHEET)

  const texts = new Map(
    listed.flatMap((each) =>
      each.kind === 'writing' ? [[each, keptAt(writings.found, each)?.value.text ?? ''] as const] : [],
    ),
  )
  const beside = drawnBeside(
    texts,
    drawings.found.filter(({ place }) => place === 0).map(({ name }) => name),
  )
  function partsOf(each: Listed): Omit<PaperRow, 'id' | 'time'> {
    if (each.kind === 'sheet') {
      // What undo has brought back is not unfinished until she changes it.
      const sheet = keptAt(sheets.found, each)
      const shape = sheet && shapeOf(sheet.value.letters)
      return writings.found.some(({ value }) => shapeOf(value.letters) === shape) ? {} : { sheet }
    }
    if (each.kind === 'drawing')
      return each.place === 0 && [...beside.values()].includes(each.name)
        ? {}
        : { drawing: keptAt(drawings.found, each) }
    const writing = keptAt(writings.found, each)
    const name = beside.get(each)
    return {
      writing,
      drawing: name ? keptAt(drawings.found, { name, place: 0 }) : undefined,
    }
  }
  const rows = listed.flatMap((each) => {
    const parts = partsOf(each)
    const kept = parts.writing ?? parts.drawing ?? parts.sheet
    return kept ? [{ ...parts, id: [each.kind, each.name, kept.seen].join(), time: each.time }] : []
  })
  const whole = [shelf, writings, drawings, sheets].every((read) => read.whole)
  return { rows, hasMore: shelf.found.length > most, whole }
}

export const usePaperList = (childId: string, most: number): PaperList | null =>
  useRecords(childId, ['writing', 'drawing', 'sheet'], loadPaperList, most).value
