import { openDB, type IDBPDatabase } from 'idb'
import { troubleOf } from '../health/health'
import { FORMAT_VERSION } from '../versions'

const DATABASE = 'nazotte'
export const RECORDS = 'records'
export const DAMAGED = 'damaged'
export const SHELVES = 'shelves'
/** It rises with the format, so that an older build keeps off, and once more for `SHELVES`. */
export const DATABASE_VERSION = FORMAT_VERSION + 1

/** After a cold start Safari may never answer `open`. */
const OPEN_PATIENCE_MS = 8000
const TRIES = 3

let connection: { readonly opened: Promise<IDBPDatabase>; readonly inTime: Promise<IDBPDatabase> } | undefined

let hasOpened = false
let lastOpenFailed = false

/** WebKit loses its connection in the background, and before 2026 fails every later `open` on that page. */
export const isDisconnected = (): boolean => hasOpened && lastOpenFailed

function disconnect(): void {
  connection?.opened.then(
    (database) => database.close(),
    () => {},
  )
  connection = undefined
}

function connect() {
  const opened = openDB(DATABASE, DATABASE_VERSION, {
    upgrade(database) {
      // Each record carries its own version and is migrated when read, so none is touched here.
      for (const name of [RECORDS, DAMAGED, SHELVES])
        if (!database.objectStoreNames.contains(name)) database.createObjectStore(name)
    },
    // A newer build in another tab is waiting to upgrade.
    blocking: disconnect,
  })
  const inTime = new Promise<IDBPDatabase>((resolve, reject) => {
    const timer = setTimeout(() => reject(new DOMException('No answer', 'TimeoutError')), OPEN_PATIENCE_MS)
    opened.then(resolve, reject).finally(() => clearTimeout(timer))
  })
  inTime.catch(() => (lastOpenFailed = true))
  opened.then(
    () => ([hasOpened, lastOpenFailed] = [true, false]),
    () => {},
  )
  return { opened, inTime }
}

/** A failure reopens the database and tries again. */
export async function withDatabase<T>(action: (database: IDBPDatabase) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      connection ??= connect()
      // Once the wait is over nothing waits again, but an answer that came late is still used.
      return await action(await Promise.race([connection.opened, connection.inTime]))
    } catch (error) {
      if ((error as Error).name === 'TimeoutError') throw error
      disconnect()
      if (tries === TRIES || troubleOf(error) !== 'forbidden') throw error
    }
  }
}

/** A list sorts after any text or number, so this is every key that begins with the given parts. */
export const startingWith = (...parts: string[]): IDBKeyRange => IDBKeyRange.bound(parts, [...parts, []])

/** Keys and values in one transaction, so that they match. */
export async function entriesIn(name: string): Promise<[IDBValidKey, unknown][]> {
  const [keys, values] = await withDatabase((database) => {
    const { store, done } = database.transaction(name)
    return Promise.all([store.getAllKeys(), store.getAll(), done])
  })
  return keys.map((key, at) => [key, values[at]])
}
