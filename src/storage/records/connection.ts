import { openDB, type IDBPDatabase } from 'idb'
import { troubleOf } from '../health/health'
import { FORMAT_VERSION } from '../versions'

const DATABASE = 'nazotte'
export const RECORDS = 'records'
export const DAMAGED = 'damaged'

/** After a cold start Safari may never answer `open`. */
const OPEN_PATIENCE_MS = 8000
const TRIES = 3

let connection: { readonly opened: Promise<IDBPDatabase>; readonly inTime: Promise<IDBPDatabase> } | undefined

function disconnect(): void {
  connection?.opened.then(
    (database) => database.close(),
    () => {},
  )
  connection = undefined
}

function connect() {
  const opened = openDB(DATABASE, FORMAT_VERSION, {
    upgrade(database, from) {
      // Each record carries its own version and is migrated when read, so later versions add nothing here.
      if (from === 0) for (const name of [RECORDS, DAMAGED]) database.createObjectStore(name)
    },
    // A newer build in another tab is waiting to upgrade.
    blocking: disconnect,
  })
  const inTime = new Promise<IDBPDatabase>((resolve, reject) => {
    const timer = setTimeout(() => reject(new DOMException('No answer', 'TimeoutError')), OPEN_PATIENCE_MS)
    opened.then(resolve, reject).finally(() => clearTimeout(timer))
  })
  return { opened, inTime }
}

/** iPadOS drops the connection while the app is in the background, so a failure reopens it and tries again. */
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

/** Keys and values in one transaction, so that they match. */
export async function entriesIn(name: string, range?: IDBKeyRange): Promise<[IDBValidKey, unknown][]> {
  const [keys, values] = await withDatabase((database) => {
    const { store, done } = database.transaction(name)
    return Promise.all([store.getAllKeys(range), store.getAll(range), done])
  })
  return keys.map((key, at) => [key, values[at]])
}
