// Written into index.html, so that it runs when the app's own script cannot. It never touches saved work.
import { retryWait } from '../ui/routing/retryWait'
import { ask } from './worker/ask'

/** A page whose script is still loading after this long says what to do, and goes on loading. */
const LOAD_MS = 20_000
/** A worker that has not answered by then never will. */
const ANSWER_MS = 60_000

const root = document.documentElement
const after = (ms: number) => new Promise<false>((resolve) => setTimeout(resolve, ms, false))
const hasStarted = (): boolean =>
  'started' in root.dataset && getComputedStyle(root).getPropertyValue('--paper') !== ''

function showNotice(): void {
  const notice = document.querySelector<HTMLTemplateElement>('#rescue-notice')
  // A fragment is emptied by this, so a second call adds nothing.
  if (notice) document.body.append(notice.content)
}

/** Gives whether a reload would now find a whole build. With no network one could lose even this page. */
async function mend(): Promise<boolean> {
  const registration = await navigator.serviceWorker?.getRegistration()
  if (!registration?.active) {
    const files = [...document.querySelectorAll<HTMLScriptElement & HTMLLinkElement>('script[src], link')]
    // Fetched only to renew the browser's own cache. An older page's files may be gone for good.
    await Promise.allSettled(files.map(({ src, href }) => fetch(src || href, { cache: 'reload' })))
    return (await fetch('./', { cache: 'reload' })).ok
  }
  // The host may have only a newer build's files by now.
  await registration.update().catch(() => undefined)
  const { installing } = registration
  if (installing) await new Promise((resolve) => (installing.onstatechange = resolve))
  return ask(registration.waiting ?? registration.active, 'mend')
}

async function rescue(): Promise<void> {
  showNotice()
  // The count outlasts a reload in the history, since storage may be full or forbidden.
  for (let tries = Number(history.state?.rescues) || 0; ; tries++) {
    if (tries > 0) {
      await Promise.race([
        after(retryWait(tries)),
        new Promise((resolve) => (ononline = onpointerup = resolve)),
      ])
    }
    if (!(await Promise.race([mend().catch(() => false), after(ANSWER_MS)]))) continue
    history.replaceState({ rescues: tries + 1 }, '')
    return location.reload()
  }
}

const slow = setTimeout(showNotice, LOAD_MS)
// By then the app's script has run and drawn its first screen, or has failed.
addEventListener('DOMContentLoaded', () => {
  clearTimeout(slow)
  if (hasStarted()) document.getElementById('rescue')?.remove()
  else void rescue()
})
// A screen's own script failed. The next try then finds it mended.
let mending: Promise<unknown> | undefined
addEventListener('vite:preloadError', () => {
  mending ??= Promise.allSettled([mend()]).then(() => (mending = undefined))
})
