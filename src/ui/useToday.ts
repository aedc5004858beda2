import { useSyncExternalStore } from 'react'
import type { Day } from '../learning/child'
import { dayOf } from '../learning/day'

export const today = (): Day => dayOf(new Date())

function subscribe(onChange: () => void): () => void {
  document.addEventListener('visibilitychange', onChange)
  return () => document.removeEventListener('visibilitychange', onChange)
}

/** An installed app may sleep for days on one screen, so the day is read again on its return. */
export const useToday = (): Day => useSyncExternalStore(subscribe, today)
