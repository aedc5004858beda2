import * as v from 'valibot'
import type { SheetSetup } from '../../sheet/saved'
import { Count, shortText, type Schema } from '../checked'

/** What is on the magic paper, and the word that she is in the middle of spelling. */
export const SHEET_NAMES = ['unfinished', 'spelling'] as const
export type SheetName = (typeof SHEET_NAMES)[number]

/** For a sheet with room for so many letters. */
export const setupSchema = (room: number): Schema<SheetSetup> =>
  v.object({
    flow: v.picklist(['row', 'column']),
    guides: v.pipe(v.array(shortText(2)), v.maxLength(room)),
    due: v.optional(Count),
    aim: v.optional(shortText(room)),
  })
