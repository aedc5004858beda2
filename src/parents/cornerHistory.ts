// In the corner each page is a history entry, so that Back works. A child must have none to swipe to, so leaving
// goes back to the first entry. Each entry holds its place, counted from 1, which survives a reload.
import { navigate, useHash } from '../ui/routing/route'

/** Browsers keep only so many entries, 50 in Chromium, and the first must stay within reach. */
const LAST_PLACE = 20

let open = false

const place = (): number => Number((history.state as { place?: unknown } | null)?.place) || 0

/** Goes to a page of the corner, by a new entry. */
export function turnPage(to: string, from = location.hash): void {
  const here = place() || 1
  try {
    if (here < LAST_PLACE && decodeURI(from) !== `#${to}`) {
      history.replaceState({ place: here }, '', from)
      history.pushState({ place: here + 1 }, '')
    }
  } catch {
    // Safari throws after 100 history changes in a short time. The page still turns.
  }
  navigate(to)
}

/** So that Back from the first page leads home, and not out of the app. */
export function putHomeBehind(): void {
  if (place() < 2) turnPage(location.hash.slice(1), '#/')
}

function unwind(): void {
  if (place() > 1) history.go(1 - place())
}

// Entries ahead cannot be removed, so a swipe into one is undone before the screen has changed.
window.addEventListener('popstate', () => {
  if (open || place() === 0) return
  navigate(useHash.getState().slice(1))
  unwind()
})

/** For as long as the corner or its gate is on screen. */
export function keepCornerHistory(): () => void {
  open = true
  return () => {
    open = false
    unwind()
  }
}
