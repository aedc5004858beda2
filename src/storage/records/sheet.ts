import type { SavedSheet } from '../../sheet/saved'
import type { Read } from './database'
import { newDraft, readKept, type Draft, type Format, type Kept } from './draft'
import { packInk, unpackInk } from './packInk'

const SHEET: Format<'sheet', SavedSheet> = {
  kind: 'sheet',
  pack: ({ letters, helped, setup }, at) => ({
    at,
    letters: letters.map(packInk),
    helped,
    ...(setup && { setup }),
  }),
  unpack: ({ letters, helped, setup }) => ({
    letters: letters.map(unpackInk),
    helped,
    ...(setup && { setup }),
  }),
}

/** Each word that she is in the middle of spelling has a sheet of its own. */
export const spellingSheet = (word: string): string => `spelling ${word}`

export const newSheet = (childId: string, name: string): Draft<SavedSheet> => newDraft(SHEET, childId, name)

export const readSheets = (childId: string, name: string): Promise<Read<Kept<SavedSheet>[]>> =>
  readKept(SHEET, childId, [name])
