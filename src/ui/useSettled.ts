import { useEffect, useState } from 'react'

/** Safari may never answer, and she would wait at an empty screen. */
const PATIENCE_MS = 1500

/** Gives `value` once it `isReady`, or is too long in coming. Until then it gives the last that was, if any. */
export function useSettled<T>(value: T, isReady: boolean): T | undefined {
  const [settled, setSettled] = useState<T>()
  const [isLate, setLate] = useState(false)
  useEffect(() => {
    if (isReady) return setLate(false)
    const timer = setTimeout(setLate, PATIENCE_MS, true)
    return () => clearTimeout(timer)
  }, [isReady])
  const isDue = isReady || isLate
  useEffect(() => void (isDue && setSettled(() => value)), [isDue, value])
  return isDue ? value : settled
}
