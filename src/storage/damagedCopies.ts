import type { Day } from '../learning/child'
import { APP } from './backup/format'
import { retrySaving } from './checkSaving'
import { uncopied } from './damage'
import { DAMAGED, withDatabase } from './ink/connection'
import { DAMAGED_PREFIX, namesUnder, readLocal, removeLocal } from './local'
import { preferenceStore } from './preferences'
import { keptIds, saveChild } from './roster'
import { safeFileName } from './shareFile'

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

async function copiesOfInk(): Promise<Copy[]> {
  const [keys, values] = await withDatabase((database) => {
    const { store, done } = database.transaction(DAMAGED)
    return Promise.all([store.getAllKeys(), store.getAll(), done])
  })
  return keys.map((key, at) => ({ place: 'indexedDB', key, value: values[at] }))
}

/** Every save that could not be read in full, exactly as it was found. `null` if there is none. */
export async function damagedCopies(today: Day): Promise<DamagedCopies | null> {
  const ink = await copiesOfInk().catch(() => [])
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
