import { asksOn } from '../storage/children/absence'
import { noteBreak, noteTouch, saveActiveTime } from '../storage/children/activeTime'
import { screenName } from '../ui/routing/route'

/** A touch on these may be anybody's, such as a sister's on her way to her own animal. */
const SHARED_SCREENS = ['', 'who', 'parents']

/** Counts her minutes from touches on her own screens, and saves them when she leaves one. */
export function watchActivity(): void {
  window.addEventListener(
    'pointerup',
    ({ timeStamp }) =>
      SHARED_SCREENS.includes(screenName()) || asksOn(screenName()) ? noteBreak() : noteTouch(timeStamp),
    true,
  )
  window.addEventListener('hashchange', saveActiveTime)
  document.addEventListener('visibilitychange', () => {
    noteBreak()
    saveActiveTime()
  })
}
