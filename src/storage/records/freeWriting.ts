// All that she wrote with no letter asked for, as her parent's report needs it.
import type { Ink } from '../../geometry/ink'
import { dayOf } from '../../learning/day'
import type { Scripts } from '../../kana/chart'
import type { FreeText } from '../../learning/report/freeLetters'
import { MAX_PAPER_LETTERS } from '../../paper/limits'
import { reopened, type SavedSheet } from '../../sheet/saved'
import { blankSheet, textOf, writtenOn } from '../../sheet/sheet'
import { loadVersions } from './cards'
import { readShelf, type Read } from './database'
import { keptAt } from './draft'
import { readSheets } from './sheet'
import { latestFirst, PAPER_SHEET, type Listed } from './shelves'
import { readWritings } from './writings'

const SHELVES = ['paper', 'cards'] as const

export type ListedText = Listed & { readonly wrote: FreeText }

/** An unfinished paper is saved as ink alone. */
export const textOnPaper = (sheet: SavedSheet, scripts: Scripts): string =>
  textOf(writtenOn(reopened(blankSheet(MAX_PAPER_LETTERS, scripts), sheet)))

/** The latest first. Only the unfinished paper's ink is read. */
export async function readFreeTexts(childId: string, scripts: Scripts): Promise<Read<ListedText[]>> {
  const shelves = await Promise.all(SHELVES.map((shelf) => readShelf(childId, shelf, undefined, true)))
  const listed = shelves.flatMap(({ found }) => found).sort(latestFirst)
  const sheets = listed.some(({ kind }) => kind === 'sheet')
    ? await readSheets(childId, PAPER_SHEET)
    : undefined
  function onPaper(each: Listed): FreeText | undefined {
    const sheet = each.kind === 'sheet' ? keptAt(sheets?.found ?? [], each)?.value : undefined
    return (
      sheet && { text: textOnPaper(sheet, scripts), day: dayOf(new Date(each.time)), helped: sheet.helped }
    )
  }
  const found = listed.flatMap((each) => {
    const wrote = each.wrote ?? onPaper(each)
    return wrote ? [{ ...each, wrote }] : []
  })
  return { found, whole: shelves.every(({ whole }) => whole) && (sheets?.whole ?? true) }
}

async function inksOf(childId: string, { kind, name, place }: Listed): Promise<readonly Ink[]> {
  if (kind === 'card') return (await loadVersions(childId, name))[place]?.value.phraseInk ?? []
  const { found } = await (kind === 'sheet' ? readSheets(childId, name) : readWritings(childId, [name]))
  return found[place]?.value.letters ?? []
}

/** Her ink for that letter of the text. */
export async function loadFreeInk(
  childId: string,
  listed: ListedText,
  kana: string,
): Promise<Ink | undefined> {
  // A gap between two letters is saved, but is not in the text.
  const inks = (await inksOf(childId, listed)).filter((ink) => ink.length > 0)
  return inks[[...listed.wrote.text].indexOf(kana)]
}
