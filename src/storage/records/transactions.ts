// How records, their shelves and each child's size lie in IndexedDB. These fail when it does.
import type { IDBPDatabase, IDBPTransaction } from 'idb'
import { noteDamage } from '../health/damage'
import { FORMAT_VERSION } from '../versions'
import type { Address } from './change'
import { DAMAGED, RECORDS, SHELVES, startingWith } from './connection'
import { RECORD_KINDS, sizeOf, validVersions, type RecordKind, type Versions } from './records'
import {
  latestFirst,
  listedBy,
  shelfEntriesOf,
  type Listed,
  type Shelf,
  type ShelfEntry,
  type ShelfKey,
} from './shelves'

type Reading = IDBPTransaction<unknown, string[], 'readonly' | 'readwrite'>
type Writing = IDBPTransaction<unknown, string[], 'readwrite'>

export interface Edit<K extends RecordKind = RecordKind> extends Address<K> {
  /** Is given what is there now, in the transaction that writes. It may be called more than once. */
  readonly apply: (before: Versions<K>) => Versions<K>
}

const keyOf = ({ childId, kind, name }: Address): string[] => [childId, kind, name]

function decoded<K extends RecordKind>(
  kind: K,
  saved: unknown,
): { versions: Versions<K>; isDamaged: boolean } {
  if (saved === undefined) return { versions: [], isDamaged: false }
  let isDamaged = false
  const { version, state, others = [] } = Object(saved) as Record<string, unknown>
  const from = typeof version === 'number' ? version : FORMAT_VERSION
  const versions = validVersions(kind, [state, others].flat(), from, () => (isDamaged = true))
  return { versions, isDamaged }
}

/** All of it or nothing, since all of it is tried again. */
async function whole<T>(transaction: Reading, work: Promise<T>): Promise<T> {
  const worked = work.catch((error: unknown) => {
    try {
      transaction.abort()
    } catch {
      // It had been aborted already.
    }
    throw error
  })
  return (await Promise.all([worked, transaction.done]))[0]
}

export function getRecords<K extends RecordKind>(
  database: IDBPDatabase,
  addresses: readonly Address<K>[],
): Promise<{ versions: Versions<K>; isDamaged: boolean }[]> {
  const transaction = database.transaction([RECORDS])
  const get = async (address: Address<K>) =>
    decoded(address.kind, await transaction.objectStore(RECORDS).get(keyOf(address)))
  return whole(transaction, Promise.all(addresses.map(get)))
}

/** Her size, if this format's shelves have been made for her. They are made with her first write. */
async function savedSize(transaction: Reading, childId: string): Promise<number | undefined> {
  const { version, state } = Object(await transaction.objectStore(SHELVES).get([childId]))
  return version === FORMAT_VERSION && Number.isFinite(state) ? state : undefined
}

/** Works out her shelves and her size from all of her records. */
async function survey(
  transaction: Reading,
  childId: string,
): Promise<{ entries: ShelfEntry[]; size: number }> {
  const [records, range] = [transaction.objectStore(RECORDS), startingWith(childId)]
  const [names, values] = await Promise.all([records.getAllKeys(range), records.getAll(range)])
  let size = 0
  const entries = (names as [string, RecordKind, string][]).flatMap(([, kind, name], at) => {
    if (!RECORD_KINDS.includes(kind)) return []
    const { versions } = decoded(kind, values[at])
    size += sizeOf(versions)
    return shelfEntriesOf({ childId, kind, name }, versions)
  })
  return { entries, size }
}

export function getSize(database: IDBPDatabase, childId: string): Promise<number> {
  const transaction = database.transaction([RECORDS, SHELVES])
  const size = async () =>
    (await savedSize(transaction, childId)) ?? (await survey(transaction, childId)).size
  return whole(transaction, size())
}

/** The latest first. */
export function getShelf(
  database: IDBPDatabase,
  childId: string,
  shelf: Shelf,
  most?: number,
  withTexts = false,
): Promise<Listed[]> {
  const transaction = database.transaction([RECORDS, SHELVES])
  async function list(): Promise<Listed[]> {
    const [shelves, range] = [transaction.objectStore(SHELVES), startingWith(childId, shelf)]
    const [size, keys, values] = await Promise.all([
      savedSize(transaction, childId),
      shelves.getAllKeys(range, most),
      withTexts ? shelves.getAll(range, most) : [],
    ])
    if (size !== undefined) return (keys as ShelfKey[]).map((key, at) => listedBy({ key, value: values[at] }))
    const entries = (await survey(transaction, childId)).entries.filter(({ key }) => key[1] === shelf)
    return entries
      .map(({ key, value }) => listedBy({ key, value: withTexts ? value : {} }))
      .sort(latestFirst)
      .slice(0, most)
  }
  return whole(transaction, list())
}

/** Makes edits that share one address. Gives how much the record grew, which is unknown if it was damaged. */
async function editRecord(transaction: Writing, address: Address, edits: readonly Edit[]): Promise<number> {
  const [records, shelves] = [transaction.objectStore(RECORDS), transaction.objectStore(SHELVES)]
  const key = keyOf(address)
  const saved: unknown = await records.get(key)
  const { versions: before, isDamaged } = decoded(address.kind, saved)
  const after = edits.reduce((versions, { apply }) => apply(versions), before)
  if (after === before && !isDamaged) return 0
  if (isDamaged) await transaction.objectStore(DAMAGED).put(saved, [...key, Date.now()])
  if (isDamaged) noteDamage()
  const [state, ...others] = after
  const value = { version: FORMAT_VERSION, state, ...(others.length > 0 && { others }) }
  await Promise.all([
    state ? records.put(value, key) : records.delete(key),
    ...shelfEntriesOf(address, before).map(async (each) => shelves.delete(each.key)),
    ...shelfEntriesOf(address, after).map(async (each) => shelves.put(each.value, each.key)),
  ])
  return isDamaged ? NaN : sizeOf(after) - sizeOf(before)
}

async function editChild(transaction: Writing, childId: string, edits: readonly Edit[]): Promise<void> {
  const byAddress = new Map<string, [Edit, ...Edit[]]>()
  for (const edit of edits) {
    const key = keyOf(edit).join()
    if (!byAddress.get(key)?.push(edit)) byAddress.set(key, [edit])
  }
  const [before = NaN, growths] = await Promise.all([
    savedSize(transaction, childId),
    Promise.all([...byAddress.values()].map((group) => editRecord(transaction, group[0], group))),
  ])
  const shelves = transaction.objectStore(SHELVES)
  let size = growths.reduce((sum, growth) => sum + growth, before)
  if (Number.isNaN(size)) {
    const found = await survey(transaction, childId)
    size = found.size
    await shelves.delete(startingWith(childId))
    await Promise.all(found.entries.map(async ({ key, value }) => shelves.put(value, key)))
  }
  await shelves.put({ version: FORMAT_VERSION, state: size }, [childId])
}

/** Re-reads and writes in one transaction. A damaged record is set aside in the same one. */
export async function putEdits(database: IDBPDatabase, edits: readonly Edit[]): Promise<void> {
  const transaction = database.transaction([RECORDS, DAMAGED, SHELVES], 'readwrite')
  const editsOf = (childId: string) => edits.filter((edit) => edit.childId === childId)
  const children = [...new Set(edits.map(({ childId }) => childId))]
  await whole(transaction, Promise.all(children.map((id) => editChild(transaction, id, editsOf(id)))))
}
