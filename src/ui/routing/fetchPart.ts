// Until the app is saved for offline use, its later parts come from the network, which may be gone.
import { retryWait } from './retryWait'

/** Vite asks for a part's stylesheet only once, even if that failed. */
const lostStyles = new Set<HTMLLinkElement>()
addEventListener(
  'error',
  ({ target }) => target instanceof HTMLLinkElement && target.rel === 'stylesheet' && lostStyles.add(target),
  true,
)

const fetchAgain = (lost: HTMLLinkElement): Promise<unknown> =>
  new Promise((onload, onerror) => {
    lostStyles.delete(lost)
    lost.replaceWith(Object.assign(lost.cloneNode(), { onload, onerror }))
  })

let styles: Promise<unknown> = Promise.resolve()

/** Loads a part with its styles, and tries again until it has come: after a wait, a move or the network's return. */
export async function fetchPart<T>(load: () => Promise<T>, onFailure?: () => void): Promise<T> {
  for (let failures = 1; ; failures++) {
    try {
      const part = await load()
      const fetchStyles = () => Promise.all([...lostStyles].map(fetchAgain))
      await (styles = styles.then(fetchStyles, fetchStyles))
      return part
    } catch {
      onFailure?.()
      await new Promise((resolve) => {
        setTimeout(resolve, retryWait(failures))
        for (const type of ['online', 'hashchange']) addEventListener(type, resolve, { once: true })
      })
    }
  }
}
