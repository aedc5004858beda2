import { betweenStrokes } from '../board/input/betweenStrokes'
import { asksOn, checkAbsence, noteUse, saveUse } from '../storage/children/absence'
import { screenName } from '../ui/routing/route'

/** A tab that Safari has put away comes back as a reload or from history, on whatever screen was left. */
function isFromLink(): boolean {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  return screenName() !== '' && (arrival?.type ?? 'navigate') === 'navigate'
}

/** The touch that ends a long absence does nothing but bring the question, which an empty room need not hear. */
function onTouch(event: Event): void {
  const wasAsking = asksOn(screenName())
  checkAbsence()
  noteUse()
  if (wasAsking || !asksOn(screenName())) return
  event.preventDefault()
  event.stopPropagation()
}

/** Has `App` ask who is playing after a long absence. A link opens what it names, and the question waits for home. */
export function watchAbsence(): void {
  checkAbsence(isFromLink() ? 'atHome' : 'anywhere')
  saveUse({ always: true })
  for (const type of ['pointerdown', 'keydown', 'click']) addEventListener(type, onTouch, true)
  addEventListener('pointerup', () => betweenStrokes(saveUse), true)
  addEventListener('pagehide', () => saveUse({ always: true }))
  document.addEventListener('visibilitychange', () =>
    document.hidden ? saveUse({ always: true }) : checkAbsence(),
  )
}
