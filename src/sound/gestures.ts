/** WebKit's tap is one touch, within these limits on each axis (`WKTouchEventsGestureRecognizer.mm`). */
const TAP = { px: 45, ms: 750 }
/** iOS and Chromium disagree on which of a tap's events may start sound, so all of them are tried. */
const GESTURE_ENDS = ['pointerup', 'touchend', 'click', 'keydown', 'keyup'] as const

let presses = 0
let lastTapAt = -Infinity

/** Goes up with every new press, so that two calls can be told to come from the same one. */
export const pressCount = (): number => presses

export const tappedSince = (time: number): boolean => lastTapAt >= time

/** Calls back inside each event that may unlock sound, after the page's own handlers have had their say. */
export function watchGestures(onGesture: (type: (typeof GESTURE_ENDS)[number]) => void): void {
  /** Each contact that is down, with where and when it landed if it may yet be a tap. */
  const starts = new Map<number, { x: number; y: number; at: number } | null>()
  const first = <K extends keyof WindowEventMap>(type: K, handle: (event: WindowEventMap[K]) => void) =>
    addEventListener(type, handle, { capture: true, passive: true })
  const tapped = () => (lastTapAt = Date.now())

  first('pointerdown', (event) => {
    presses++
    // A primary touch is the only one, so any other has lifted unreported.
    if (event.isPrimary) starts.clear()
    for (const id of starts.keys()) starts.set(id, null)
    starts.set(
      event.pointerId,
      starts.size > 0 ? null : { x: event.clientX, y: event.clientY, at: Date.now() },
    )
  })
  first('pointercancel', (event) => starts.delete(event.pointerId))
  first('pointerup', ({ pointerId, clientX, clientY }) => {
    const start = starts.get(pointerId)
    starts.delete(pointerId)
    if (!start || Date.now() - start.at > TAP.ms) return
    if (Math.max(Math.abs(clientX - start.x), Math.abs(clientY - start.y)) <= TAP.px) tapped()
  })
  first('keydown', () => {
    presses++
    tapped()
  })
  first('click', (event) => {
    // A screen reader clicks with no pointer.
    if (event.detail === 0) {
      presses++
      tapped()
    }
  })
  for (const type of GESTURE_ENDS) addEventListener(type, () => onGesture(type), { passive: true })
}
