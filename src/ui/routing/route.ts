import { useMemo } from 'react'
import { create } from 'zustand'

export interface Route {
  /** Decoded, as `/trace/あ`. */
  readonly path: string
  readonly query: URLSearchParams
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text).normalize('NFC')
  } catch {
    return text
  }
}

export function parseRoute(hash: string): Route {
  const [path = '', query] = hash.replace(/^#\/?/, '').split('?')
  return { path: `/${decoded(path).replace(/\/$/, '')}`, query: new URLSearchParams(query) }
}

/** Replaces the history entry, so that a swipe from the edge has nothing to go back to. */
export function navigate(to: string): void {
  try {
    // The corner numbers its entries, to find its way back out of them.
    history.replaceState(history.state?.place ? history.state : null, '', `#${to}`)
  } catch {
    // Safari throws after 100 history changes in a short time, which a child can reach.
    location.replace(`#${to}`)
  }
  window.dispatchEvent(new Event('hashchange'))
}

/**
 * Not `location.hash` itself, which changes a moment before its event: a screen that rendered in between
 * would take the next screen's path for its own, and lead to the chart.
 */
export const useHash = create<string>(() => location.hash)

let isHeld = (): boolean => false

/** While `test` is true of the address, the screens keep the route that they have. */
export const holdRoutes = (test: () => boolean): void => void (isHeld = test)

export const showRoute = (): void => void (isHeld() || useHash.setState(location.hash, true))
window.addEventListener('hashchange', showRoute)

export function useRoute(): Route {
  const hash = useHash()
  return useMemo(() => parseRoute(hash), [hash])
}

/** The first part of the path, which is empty at home. */
export const screenName = ({ path }: Route = parseRoute(location.hash)): string => path.split('/')[1] ?? ''
