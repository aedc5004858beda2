// Reading and saving that never fail. Trouble goes to the storage health, and reads show what is still waiting.
import type { IDBPDatabase } from 'idb'
import { deletionOf, ERASED } from '../children/roster'
import { reportHealth, storageHealth, troubleOf, type Trouble } from '../health/health'
import { changed, type Address, type Change } from './change'
import { DAMAGED, isDisconnected, RECORDS, SHELVES, startingWith, withDatabase } from './connection'
import { inkChanged } from './listeners'
import { parkedElsewhere } from './parked'
import type { RecordKind, Versions } from './records'
import { latestFirst, listedBy, shelfEntriesOf, type Listed, type Shelf } from './shelves'
import { getRecords, getShelf, getSize, putEdits, type Edit } from './transactions'
import { addWaiting, removeWaiting, waitingChanges } from './waiting'

/** If it is not `whole`, IndexedDB could not be read, and `found` is only what waits to be saved. */
export interface Read<T> {
  readonly found: T
  readonly whole: boolean
}

/** By letter, word or id. */
export type RecordsByName<K extends RecordKind> = Map<string, Versions<K>>

let queue: Promise<unknown> = Promise.resolve()

/** One thing at a time, so that a read never sees a change both waiting and written. */
function inTurn<T>(action: () => Promise<T>): Promise<T> {
  const done = queue.then(action)
  queue = done.catch(() => {})
  return done
}

function report(ink: Trouble | null): void {
  const disconnected = ink === 'forbidden' && (isDisconnected() || storageHealth().disconnected)
  reportHealth({ ink, disconnected })
}

const write = async (edits: readonly Edit[]): Promise<Trouble | null> =>
  edits.length === 0
    ? null
    : withDatabase((database) => putEdits(database, edits)).then(() => null, troubleOf)

const editOf = (change: Change): Edit => ({ ...change, apply: (before) => changed(before, change) })

/** A sheet goes only once its writing is listed, so that must keep its turn. */
const makesRoom = (change: Change): boolean =>
  change.type === 'replace' && !change.state && change.kind !== 'sheet'

/** Writes what waits, here or in another page's key. Gives what is left, and why. */
async function flush(): Promise<{ left: readonly Change[]; trouble: Trouble | null }> {
  const parked = parkedElsewhere()
  const all = [...parked.flatMap(({ changes }) => changes), ...waitingChanges()]
  const changes = all.filter(({ childId }) => deletionOf(childId) !== ERASED)
  let trouble = await write(changes.map(editOf))
  if (trouble === 'full' && changes.some(makesRoom))
    trouble = (await write(changes.filter(makesRoom).map(editOf))) ?? (await write(changes.map(editOf)))
  if (trouble) return { left: changes, trouble }
  for (const { remove } of parked) remove()
  if (all.length > 0) removeWaiting(new Set(all))
  return { left: [], trouble }
}

/** Saves all that waits, of which this is the latest. */
export const saveWaiting = (latest: Address): Promise<void> =>
  inTurn(async () => {
    report((await flush()).trouble)
    inkChanged([latest])
  })

/** `instead` is a waiting change that this one makes needless. */
export function saveChange(change: Change, instead?: Change): Promise<void> {
  addWaiting(change, instead)
  return saveWaiting(change)
}

/** For more than can be parked. Gives whether the edits were written: if not, they do not wait. */
export const saveAtOnce = (edits: readonly Edit[]): Promise<boolean> =>
  inTurn(async () => {
    const earlier = (await flush()).trouble
    const trouble = await write(edits)
    report(trouble ?? earlier)
    inkChanged(edits)
    return !trouble
  })

/** `look` is given the database, or nothing if that has failed, and her changes that it lacks. */
function read<T>(
  childId: string,
  look: (database: IDBPDatabase | undefined, waiting: readonly Change[]) => Promise<T>,
): Promise<Read<T>> {
  return inTurn(async () => {
    const { left, trouble } = await flush()
    const waiting = left.filter((change) => change.childId === childId)
    try {
      const found = await withDatabase((database) => look(database, waiting))
      report(trouble)
      return { found, whole: true }
    } catch (error) {
      report(troubleOf(error))
      return { found: await look(undefined, waiting), whole: false }
    }
  })
}

const isAt = (a: Pick<Address, 'kind' | 'name'>, b: Pick<Address, 'kind' | 'name'>): boolean =>
  a.kind === b.kind && a.name === b.name

async function versionsAt<K extends RecordKind>(
  database: IDBPDatabase | undefined,
  addresses: readonly Address<K>[],
  waiting: readonly Change[],
): Promise<Versions<K>[]> {
  const saved = database ? await getRecords(database, addresses) : []
  const damaged = addresses.filter((_, at) => saved[at]?.isDamaged)
  // Writing a record sets its damage aside.
  await write(damaged.map((address) => ({ ...address, apply: (valid) => valid })))
  return addresses.map((address, at) =>
    waiting.filter((change) => isAt(change, address)).reduce(changed, saved[at]?.versions ?? []),
  )
}

async function namesOf(
  database: IDBPDatabase | undefined,
  childId: string,
  kind: RecordKind,
  waiting: readonly Change[],
): Promise<string[]> {
  const keys = ((await database?.getAllKeys(RECORDS, startingWith(childId, kind))) ?? []) as string[][]
  const unsaved = waiting.filter((change) => change.kind === kind).map(({ name }) => name)
  return [...new Set([...keys.map((key) => String(key[2])), ...unsaved])].sort()
}

/** The names under which she may have records of a kind, with none read. */
export const readNames = (childId: string, kind: RecordKind): Promise<Read<string[]>> =>
  read(childId, (database, waiting) => namesOf(database, childId, kind, waiting))

/** With no `names`, all of the kind. */
export function readRecords<K extends RecordKind>(
  childId: string,
  kind: K,
  names?: readonly string[],
): Promise<Read<RecordsByName<K>>> {
  if (names?.length === 0) return Promise.resolve({ found: new Map(), whole: true })
  return read(childId, async (database, waiting) => {
    const wanted = names ?? (await namesOf(database, childId, kind, waiting))
    const addresses = wanted.map((name) => ({ childId, kind, name }))
    const all = await versionsAt(database, addresses, waiting)
    return new Map(wanted.flatMap((name, at) => (all[at]?.length ? [[name, all[at]] as const] : [])))
  })
}

/** The latest first, with no record read. With no `most`, all of them. Only `withTexts` is `wrote` sure to be there. */
export function readShelf(
  childId: string,
  shelf: Shelf,
  most?: number,
  withTexts = false,
): Promise<Read<Listed[]>> {
  return read(childId, async (database, waiting) => {
    const saved = database
      ? await getShelf(database, childId, shelf, waiting.length > 0 ? undefined : most, withTexts)
      : []
    if (waiting.length === 0) return saved
    const touched = waiting.filter((change, at) => waiting.findIndex((other) => isAt(change, other)) === at)
    const versions = await versionsAt(database, touched, waiting)
    const entries = touched.flatMap((address, at) => shelfEntriesOf(address, versions[at] ?? []))
    return [
      ...saved.filter((listed) => !touched.some((address) => isAt(listed, address))),
      ...entries.filter(({ key }) => key[1] === shelf).map(listedBy),
    ]
      .sort(latestFirst)
      .slice(0, most)
  })
}

/** How much of her allowance is used. */
export const readSize = (childId: string): Promise<Read<number>> =>
  read(childId, async (database) => (database ? getSize(database, childId) : 0))

/** Tries the database, saves what waits, and if it answers has every screen read again. */
export async function probe(): Promise<void> {
  const { whole } = await read('', async (database) => database?.get(SHELVES, ''))
  if (whole) inkChanged()
}

/** Gives whether all of her ink and cards are gone. */
export function eraseRecords(childId: string): Promise<boolean> {
  return inTurn(async () => {
    removeWaiting(new Set(waitingChanges().filter((change) => change.childId === childId)))
    const erased = withDatabase(async (database) => {
      const transaction = database.transaction([RECORDS, DAMAGED, SHELVES], 'readwrite')
      const stores = [...transaction.objectStoreNames].map((name) => transaction.objectStore(name))
      await Promise.all([...stores.map((store) => store.delete(startingWith(childId))), transaction.done])
    })
    return erased.then(
      () => true,
      () => false,
    )
  })
}
