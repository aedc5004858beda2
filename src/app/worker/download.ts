/** The waits between tries at one file. After these the page begins the save again, with longer ones. */
const WAITS_MS = [400, 1600, 6400]
/** Chromium ends a worker's event after five minutes, so a host that asks for longer is left to the page. */
const LONGEST_WAIT_MS = 60_000
/** A request that brings nothing for this long has been dropped. A slow one may take any time. */
const SILENCE_MS = 20_000

interface Download {
  readonly bytes: ArrayBuffer
  readonly headers: Headers
}

interface Options {
  /** For the first try. The others go past the browser's own cache, which may hold the wrong answer. */
  readonly cache: RequestCache
  readonly isRight: (bytes: ArrayBuffer) => Promise<boolean>
}

async function fetchWhole(address: string, cache: RequestCache): Promise<Download & { ok: boolean }> {
  const abort = new AbortController()
  const watch = () => setTimeout(() => abort.abort(), SILENCE_MS)
  let timer = watch()
  try {
    const { ok, headers, body } = await fetch(address, { cache, signal: abort.signal })
    const reader = body?.getReader()
    const parts: BlobPart[] = []
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      parts.push(part.value)
      clearTimeout(timer)
      timer = watch()
    }
    return { ok, headers, bytes: await new Blob(parts).arrayBuffer() }
  } finally {
    clearTimeout(timer)
  }
}

/** `Retry-After` is a number of seconds or a date. */
function askedWaitMs(headers?: Headers): number {
  const asked = headers?.get('Retry-After') ?? ''
  return (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || 0
}

/** Rejects unless a host gives the right content. A status of 200 proves nothing. */
export async function download(address: string, { cache, isRight }: Options): Promise<Download> {
  for (let tries = 0; ; tries++) {
    const answer = await fetchWhole(address, tries === 0 ? cache : 'reload').catch(() => null)
    if (answer?.ok && (await isRight(answer.bytes))) return answer
    const wait = WAITS_MS[tries]
    if (wait === undefined) throw new Error(`${address} could not be fetched as it is in this build.`)
    // By chance, so that a class of iPads does not come back all at once.
    const ms = Math.max(wait * (1 + Math.random() / 2), askedWaitMs(answer?.headers))
    await new Promise((resolve) => setTimeout(resolve, Math.min(LONGEST_WAIT_MS, ms)))
  }
}
