import type { IDBPDatabase } from 'idb'
import { noteDamage } from '../health/damage'
import { reportHealth, troubleOf } from '../health/health'
import { FORMAT_VERSION, migrate } from '../versions'
import { inkChanged } from './changes'
import { DAMAGED, entriesIn, RECORDS, withDatabase } from './connection'
import { RULES, type RecordKind, type Records } from './records'

/** Gives the record to keep, or `undefined` for none. It may be called more than once. */
export type Change<K extends RecordKind> = (before: Records[K] | undefined) => Records[K] | undefined

/** By letter, word or card id. */
export type RecordsByName<K extends RecordKind> = Map<string, Records[K]>

interface Pending<K extends RecordKind> {
  readonly childId: string
  readonly kind: K
  readonly name: string
  readonly change: Change<K>
}

/** Changes that are not in IndexedDB yet. Reads see them, so the visit's ink shows even if it never is. */
const pending: { [K in RecordKind]: Pending<K>[] } = {
  letter: [],
  word: [],
  card: [],
  writing: [],
  sheet: [],
  drawing: [],
}
export const RECORD_KINDS = Object.keys(pending) as RecordKind[]

let queue: Promise<unknown> = Promise.resolve()

/** One thing at a time, so that a read never sees a change both pending and written. */
function inTurn<T>(action: () => Promise<T>): Promise<T> {
  const done = queue.then(action)
  queue = done.catch(() => {})
  return done
}

/** A list sorts after any text, so this is every key that begins with the given parts. */
const startingWith = (...parts: string[]) => IDBKeyRange.bound(parts, [...parts, []])

const nameIn = (key: IDBValidKey) => String((key as string[])[2])

function check<K extends RecordKind>(kind: K, saved: unknown) {
  let damaged = false
  if (saved === undefined) return { record: undefined, damaged }
  const { version, state } = Object(saved) as Record<string, unknown>
  const current = migrate(kind, state, typeof version === 'number' ? version : FORMAT_VERSION)
  const record = RULES[kind].check(current, () => (damaged = true))
  return { record, damaged }
}

/** Re-reads and writes in one transaction. A damaged record is set aside in the same one. */
async function write<K extends RecordKind>(database: IDBPDatabase, kind: K, changes: readonly Pending<K>[]) {
  const transaction = database.transaction([RECORDS, DAMAGED], 'readwrite')
  const records = transaction.objectStore(RECORDS)
  async function applyAll() {
    for (const { childId, name, change } of changes) {
      const key = [childId, kind, name]
      const saved: unknown = await records.get(key)
      const { record, damaged } = check(kind, saved)
      if (damaged) await transaction.objectStore(DAMAGED).put(saved, [...key, Date.now()])
      if (damaged) noteDamage()
      const state = change(record)
      if (!state) await records.delete(key)
      else if (state !== record || damaged) await records.put({ version: FORMAT_VERSION, state }, key)
    }
  }
  // All or nothing, since all of them are tried again.
  const applied = applyAll().catch((error: unknown) => {
    try {
      transaction.abort()
    } catch {
      // It had been aborted already.
    }
    throw error
  })
  await Promise.all([applied, transaction.done])
}

async function flushKind<K extends RecordKind>(kind: K) {
  const changes = pending[kind]
  if (changes.length > 0) await withDatabase((database) => write(database, kind, changes))
  changes.length = 0
}

async function flush() {
  const results = await Promise.allSettled(RECORD_KINDS.map(flushKind))
  const failure = results.find((result) => result.status === 'rejected')
  reportHealth({ ink: failure ? troubleOf(failure.reason) : null })
}

type Changes<K extends RecordKind> = readonly (readonly [name: string, change: Change<K>])[]

async function apply<K extends RecordKind>(childId: string, kind: K, changes: Changes<K>) {
  for (const [name, change] of changes) pending[kind].push({ childId, kind, name, change })
  await flush()
  inkChanged(childId, kind)
}

/** Never fails. What cannot be written stays in memory, and is tried again with the next read or change. */
export const changeRecords = <K extends RecordKind>(
  childId: string,
  kind: K,
  changes: Changes<K>,
): Promise<void> => inTurn(() => apply(childId, kind, changes))

async function namesOn(childId: string, kind: RecordKind): Promise<Set<string>> {
  const keys = withDatabase((database) => database.getAllKeys(RECORDS, startingWith(childId, kind)))
  const names = new Set((await keys.catch(() => [])).map(nameIn))
  for (const each of pending[kind].filter((change) => change.childId === childId)) {
    if (each.change(undefined)) names.add(each.name)
    else names.delete(each.name)
  }
  return names
}

/** The names of her records of a kind, with none read. */
export const recordNames = (childId: string, kind: RecordKind): Promise<Set<string>> =>
  inTurn(() => namesOn(childId, kind))

/** As `changeRecords`, but gives false and does nothing if the record is new and she is at the limit. */
export function changeRecord<K extends RecordKind>(
  childId: string,
  kind: K,
  name: string,
  change: Change<K>,
): Promise<boolean> {
  return inTurn(async () => {
    const names = await namesOn(childId, kind)
    const fits = names.has(name) || names.size < RULES[kind].most
    if (fits) await apply(childId, kind, [[name, change]])
    return fits
  })
}

/** Never fails. `whole` is false if IndexedDB could not be read, which leaves this visit's records only. */
export function readRecords<K extends RecordKind>(
  childId: string,
  kind: K,
): Promise<{ byName: RecordsByName<K>; whole: boolean }> {
  return inTurn(async () => {
    const byName: RecordsByName<K> = new Map()
    let whole = true
    try {
      for (const [key, value] of await entriesIn(RECORDS, startingWith(childId, kind))) {
        const name = nameIn(key)
        const { record, damaged } = check(kind, value)
        if (record) byName.set(name, record)
        if (damaged) pending[kind].push({ childId, kind, name, change: (valid) => valid })
      }
      await flush()
    } catch (error) {
      whole = false
      reportHealth({ ink: troubleOf(error) })
    }
    for (const { name, change } of pending[kind].filter((each) => each.childId === childId)) {
      const record = change(byName.get(name))
      if (record) byName.set(name, record)
      else byName.delete(name)
    }
    return { byName, whole }
  })
}

/** Gives whether all of her ink and cards are gone. */
export function eraseRecords(childId: string): Promise<boolean> {
  return inTurn(async () => {
    for (const kind of RECORD_KINDS) forgetPending(childId, kind)
    const erased = withDatabase((database) =>
      Promise.all([RECORDS, DAMAGED].map((store) => database.delete(store, startingWith(childId)))),
    )
    return erased.then(
      () => true,
      () => false,
    )
  })
}

function forgetPending<K extends RecordKind>(childId: string, kind: K) {
  const changes: Pending<K>[] = pending[kind]
  changes.splice(0, changes.length, ...changes.filter((each) => each.childId !== childId))
}
