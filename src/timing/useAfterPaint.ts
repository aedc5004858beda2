import { useEffect, useState } from 'preact/compat'
import { afterPaint } from './afterPaint'

/** `value`, one paint late, so that what is slow to make from it holds up nothing else. It starts as `first`. */
export function useAfterPaint<T>(value: T, first: T = value): T {
  const [late, setLate] = useState(() => first)
  useEffect(() => afterPaint(() => setLate(() => value)), [value])
  return late
}
