import type { Day } from '../../learning/child'
import { APP } from './format'
import { retrySaving } from '../health/checkSaving'
import { uncopied } from '../health/damage'
import { DAMAGED, entriesIn, withDatabase } from '../records/connection'
import { DAMAGED_PREFIX, namesUnder, readLocal, removeLocal } from '../local/local'
import { preferenceStore } from '../preferences'
import { keptIds, saveChild } from '../children/roster'
import { safeFileName } from '../shareFile'

interface Copy {
  readonly place: 'localStorage' | 'indexedDB'
  readonly key: IDBValidKey
  readonly value: unknown
}

export interface DamagedCopies {
  readonly count: number
  readonly file: File
  /** Takes from the device the copies that are in the file, and no others. */
  readonly remove: () => Promise<void>
}

/** Every save that could not be read in full, exactly as it was found. `null` if there is none. */
export async function damagedCopies(today: Day): Promise<DamagedCopies | null> {
  const entries = await entriesIn(DAMAGED).catch(() => [])
  const ink = entries.map(([key, value]): Copy => ({ place: 'indexedDB', key, value }))
  const keys = namesUnder(DAMAGED_PREFIX).map((name) => DAMAGED_PREFIX + name)
  const texts = [...keys.map((key) => [key, readLocal(key)] as const), ...uncopied]
  const damaged = [...texts.map(([key, value]): Copy => ({ place: 'localStorage', key, value })), ...ink]
  if (damaged.length === 0) return null

  const text = JSON.stringify({ app: APP, savedOn: today, damaged }, null, 1)
  const file = new File([text], safeFileName([APP, 'damaged', today], 'json'), { type: 'application/json' })
  async function remove(): Promise<void> {
    // A damaged value that is still in its place would only be copied again.
    keptIds()
      .filter((id) => keys.some((key) => key.includes(id)))
      .forEach(saveChild)
    preferenceStore.save()
    keys.forEach(removeLocal)
    // What cannot be removed now is listed again.
    await withDatabase((database) => Promise.all(ink.map(({ key }) => database.delete(DAMAGED, key)))).catch(
      () => {},
    )
    retrySaving()
  }
  return { count: damaged.length, file, remove }
}
