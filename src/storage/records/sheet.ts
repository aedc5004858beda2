import { isWorthSaving, type SavedSheet } from '../../sheet/saved'
import { keepChild } from '../children/roster'
import { LETTER_INK_SIZE } from '../limits'
import { changeRecords, readRecords } from './database'
import { after } from './handwriting'
import { packInk, unpackInk } from './packInk'
import type { SheetName } from './sheetSetup'

/** Keeps the sheet as she has it. A blank one is deleted. */
export async function saveSheet(
  childId: string,
  sheet: SavedSheet,
  name: SheetName = 'unfinished',
): Promise<void> {
  keepChild(childId)
  const packed = { ...sheet, letters: sheet.letters.map((ink) => packInk(ink, LETTER_INK_SIZE)) }
  await changeRecords(childId, 'sheet', [
    [name, (before) => (isWorthSaving(sheet) ? { at: after(new Date(), before?.at), ...packed } : undefined)],
  ])
}

export const deleteSheet = (childId: string, name: SheetName = 'unfinished'): Promise<void> =>
  changeRecords(childId, 'sheet', [[name, () => undefined]])

export async function loadSheet(
  childId: string,
  name: SheetName = 'unfinished',
): Promise<SavedSheet | undefined> {
  const saved = (await readRecords(childId, 'sheet')).byName.get(name)
  if (!saved) return undefined
  const { letters, helped, setup } = saved
  return { letters: letters.map(unpackInk), helped, ...(setup && { setup }) }
}
