// What her parent sees under Magic paper, a page at a time.
import type { Ink } from '../../geometry/ink'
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

/** The latest so many records. A word's drawing stands beside its latest writing among them. */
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

  const latestByText = new Map<string | undefined, Listed>()
  for (const each of [...listed].reverse())
    if (each.kind === 'writing') latestByText.set(keptAt(writings.found, each)?.value.text, each)
  function partsOf(each: Listed): Omit<PaperRow, 'id' | 'time'> {
    if (each.kind === 'sheet') return { sheet: keptAt(sheets.found, each) }
    if (each.kind === 'drawing')
      return each.place === 0 && latestByText.has(each.name) ? {} : { drawing: keptAt(drawings.found, each) }
    const writing = keptAt(writings.found, each)
    const name = writing?.value.text ?? ''
    return {
      writing,
      drawing: latestByText.get(name) === each ? keptAt(drawings.found, { name, place: 0 }) : undefined,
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
