import { useEffect, useState } from 'react'

/** Long enough to fetch a file or copy a list from another app. */
const CLOSES_AFTER_MS = 15 * 60_000

/** An installed app wakes where it was left, and tomorrow it is the child who opens it. */
export function useLongAbsences(): number {
  const [absences, setAbsences] = useState(0)
  useEffect(() => {
    let hiddenAt = Infinity
    function onChange(): void {
      if (!document.hidden && Date.now() - hiddenAt > CLOSES_AFTER_MS) setAbsences((count) => count + 1)
      hiddenAt = document.hidden ? Date.now() : Infinity
    }
    document.addEventListener('visibilitychange', onChange)
    return () => document.removeEventListener('visibilitychange', onChange)
  }, [])
  return absences
}
