import { keepChild } from '../children/roster'
import { LETTER_INK_SIZE } from '../limits'
import { changeRecords, readRecords } from './database'
import { after } from './handwriting'
import { packInk, unpackInk } from './packInk'
import type { PaperInk } from './paper'
import { UNFINISHED } from './records'

/** Keeps what she has on the paper. With no letters there is nothing to keep. */
export async function saveSheet(childId: string, { letters: inks, helped }: PaperInk): Promise<void> {
  keepChild(childId)
  const letters = inks.map((ink) => packInk(ink, LETTER_INK_SIZE))
  await changeRecords(childId, 'sheet', [
    [
      UNFINISHED,
      (before) => (inks.length > 0 ? { at: after(new Date(), before?.at), letters, helped } : undefined),
    ],
  ])
}

export async function loadSheet(childId: string): Promise<PaperInk | undefined> {
  const saved = (await readRecords(childId, 'sheet')).byName.get(UNFINISHED)
  return saved && { letters: saved.letters.map(unpackInk), helped: saved.helped }
}
