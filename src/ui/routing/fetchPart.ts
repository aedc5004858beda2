import { retryWait } from './retryWait'

/**
 * Until the app is saved for offline use, its later parts come from the network, which may be gone. This tries again
 * until the part has come: after a wait, a change of route or the network's return.
 */
export async function fetchPart<T>(load: () => Promise<T>, onFailure?: () => void): Promise<T> {
  for (let failures = 1; ; failures++) {
    try {
      return await load()
    } catch {
      onFailure?.()
      await new Promise((resolve) => {
        setTimeout(resolve, retryWait(failures))
        for (const type of ['online', 'hashchange']) addEventListener(type, resolve, { once: true })
      })
    }
  }
}
