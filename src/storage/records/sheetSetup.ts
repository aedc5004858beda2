import * as v from 'valibot'
import type { SheetSetup } from '../../sheet/setup'
import { shortText, type Schema } from '../checked'

/** For a sheet with room for so many letters. */
export const setupSchema = (room: number): Schema<SheetSetup> =>
  v.object({
    flow: v.picklist(['row', 'column']),
    guides: v.pipe(v.array(shortText(2)), v.maxLength(room)),
    aim: v.optional(shortText(room)),
  })
