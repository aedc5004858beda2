import { penActivity } from '../../board/input/penActivity'
import { quietFor } from '../../sound/sound'

/** From her last touch: to the first nudge, from that to the second, and from that until the screen rests. */
const WAITS_MS = [8000, 20_000, 30_000]
/** A nudge never follows hard on other words, or comes in the middle of a stroke. */
const BREATH_MS = 3000
const SIGNS_OF_HER = ['pointerdown', 'pointerup', 'keydown', 'visibilitychange']

interface Listener {
  readonly onNudge: () => void
  /** She has not answered two nudges. Nothing more happens until she is back. */
  readonly onRest: () => void
  readonly onBack: () => void
}

/** Counts the time in which she does nothing. A palm that lies still does not count as her. Gives a way to stop. */
export function waitForHer({ onNudge, onRest, onBack }: Listener): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined

  function wait(round: number, ms = WAITS_MS[round]): void {
    clearTimeout(timer)
    if (document.hidden) return
    timer = setTimeout(() => {
      const quiet = penActivity.drawing ? 0 : quietFor()
      if (quiet < BREATH_MS) return wait(round, BREATH_MS - quiet)
      if (round === WAITS_MS.length - 1) return onRest()
      onNudge()
      wait(round + 1)
    }, ms)
  }

  function back(): void {
    onBack()
    wait(0)
  }

  for (const type of SIGNS_OF_HER) document.addEventListener(type, back, true)
  wait(0)
  return () => {
    clearTimeout(timer)
    for (const type of SIGNS_OF_HER) document.removeEventListener(type, back, true)
  }
}
