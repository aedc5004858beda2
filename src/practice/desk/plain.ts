import { useEffect, useEffectEvent, useState } from 'react'
import { penActivity } from '../../board/input/penActivity'
import { hasPlainScreens } from '../../learning/steadiness'
import { quietFor } from '../../sound/sound'
import { useChild } from '../../storage/children/children'

const TICK_MS = 250
/** A turn goes on after a breath of quiet. Taps that keep it talking hold it up only so long. */
const WAIT_MS = { least: 2000, quiet: 700, mostHeldUp: 10_000 }

/** Whether this turn has a little one's screen. It does not change under her finger. */
export function usePlain(): boolean {
  const child = useChild()
  return useState(() => hasPlainScreens(child))[0]
}

/** While `isOn`, goes on by itself once she has had time to look and has lifted her finger. */
export function useGoingOn(isOn: boolean, onNext: () => void, afterMs = WAIT_MS.least): void {
  const goOn = useEffectEvent(onNext)
  useEffect(() => {
    if (!isOn) return
    let waited = 0
    const timer = setInterval(() => {
      if (document.hidden) return
      waited += TICK_MS
      const isQuiet = quietFor() >= WAIT_MS.quiet || waited >= afterMs + WAIT_MS.mostHeldUp
      if (waited < afterMs || !isQuiet || penActivity.drawing) return
      clearInterval(timer)
      goOn()
    }, TICK_MS)
    return () => clearInterval(timer)
  }, [isOn, afterMs])
}
