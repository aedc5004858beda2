import { useEffect, useEffectEvent, useState } from 'react'
import { penActivity } from '../../board/input/penActivity'
import { hasPlainScreens } from '../../learning/steadiness'
import { quietFor } from '../../sound/sound'
import { asksOn } from '../../storage/children/absence'
import { useChild } from '../../storage/children/children'
import { screenName } from '../../ui/routing/route'

const TICK_MS = 250
/** A turn goes on after a breath with no words and no touch. A child who never stops holds it up only so long. */
const WAIT_MS = { least: 2000, quiet: 700, untouched: 1500, mostHeldUp: 12_000 }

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
    let [waited, touchedAt] = [0, -Infinity]
    const touch = (): void => void (touchedAt = waited)
    const timer = setInterval(() => {
      // Nor while she is being asked who is playing.
      if (document.hidden || asksOn(screenName())) return
      waited += TICK_MS
      const isStill = quietFor() >= WAIT_MS.quiet && waited - touchedAt >= WAIT_MS.untouched
      if (waited < afterMs + (isStill ? 0 : WAIT_MS.mostHeldUp) || penActivity.drawing) return
      clearInterval(timer)
      goOn()
    }, TICK_MS)
    document.addEventListener('pointerup', touch, true)
    return () => {
      clearInterval(timer)
      document.removeEventListener('pointerup', touch, true)
    }
  }, [isOn, afterMs])
}
