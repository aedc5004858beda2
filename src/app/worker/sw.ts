// The service worker. Workbox's fetches a thousand small files one at a time, and on an update deletes the
// old build's files from under any other tab; this one does neither.

/** `switch`: take over now. `tidy`: a page of this build has opened, so older files may be unneeded. */
export type WorkerMessage = 'switch' | 'tidy'

interface WorkerEvent {
  readonly request: Request
  readonly data: unknown
  waitUntil(work: Promise<unknown>): void
  respondWith(response: Promise<Response>): void
}

// TypeScript's WebWorker library cannot share a project with its DOM library.
declare const self: {
  readonly __WB_MANIFEST: readonly { url: string; revision: string | null }[]
  readonly registration: ServiceWorkerRegistration
  readonly clients: {
    claim(): Promise<void>
    matchAll(options: { type: 'window' }): Promise<readonly unknown[]>
  }
  skipWaiting(): Promise<void>
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void
}

/** Leaves some of the browser's six connections for the screen that she is opening. */
const DOWNLOADS_AT_ONCE = 4
const { scope } = self.registration
/** Named by scope, since sites on one host, as on GitHub Pages, share their caches. */
const CACHE = `nazotte ${scope}`

/** Each file's address, and its key in the cache. Builds share the cache, so an update fetches only what changed. */
const KEYS = new Map(
  self.__WB_MANIFEST.map(({ url, revision }) => {
    const address = new URL(url, scope).href
    return [address, revision ? `${address}?${revision}` : address]
  }),
)

async function download(cache: Cache, address: string, key: string): Promise<void> {
  // A name with no hash in it may be stale in the browser's own cache.
  const response = await fetch(address, { cache: key === address ? 'default' : 'no-cache' })
  if (!response.ok) throw new Error(`${address} answered ${response.status}`)
  // Some hosts redirect index.html, and a browser will not open a page from a redirected response.
  const { headers } = response
  await cache.put(key, response.redirected ? new Response(await response.blob(), { headers }) : response)
}

/** If it is cut off, the next try carries on from where it stopped. */
async function saveEverything(): Promise<void> {
  const cache = await caches.open(CACHE)
  const saved = new Set((await cache.keys()).map(({ url }) => url))
  const lacking = [...KEYS].filter(([, key]) => !saved.has(key))
  const work = async () => {
    for (let next = lacking.pop(); next; next = lacking.pop()) await download(cache, ...next)
  }
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work))
}

/** Not while another tab may be running an older build, nor while a newer one is being saved. */
async function tidy(): Promise<void> {
  const cache = await caches.open(CACHE)
  const saved = await cache.keys()
  const windows = await self.clients.matchAll({ type: 'window' })
  if (windows.length > 1 || self.registration.installing || self.registration.waiting) return
  const needed = new Set(KEYS.values())
  await Promise.all(saved.filter(({ url }) => !needed.has(url)).map((old) => cache.delete(old)))
  // Another site on this host may have emptied the caches.
  await saveEverything()
}

async function answer(request: Request): Promise<Response> {
  const { origin, pathname } = new URL(request.url)
  const address = origin + pathname === scope ? `${scope}index.html` : origin + pathname
  const key = KEYS.get(address)
  // What this build lacks may be a file of the last one, wanted by a tab that has yet to switch.
  const options = { cacheName: CACHE, ignoreVary: true, ignoreSearch: !key }
  const saved = await caches.match(key ?? address, options).catch(() => undefined)
  return saved ?? fetch(request)
}

self.addEventListener('install', (event) => event.waitUntil(saveEverything()))
// So that the very first visit can go offline with no reload.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()))
self.addEventListener('message', (event) => {
  if (event.data === ('switch' satisfies WorkerMessage)) event.waitUntil(self.skipWaiting())
  if (event.data === ('tidy' satisfies WorkerMessage)) event.waitUntil(tidy().catch(() => undefined))
})
self.addEventListener('fetch', (event) => {
  const { method, url } = event.request
  if (method === 'GET' && url.startsWith(scope)) event.respondWith(answer(event.request))
})
