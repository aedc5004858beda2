import { useState } from 'react'

/** How often `value` has changed. As a `key`, it starts an animation afresh for each new value. */
export function useChangeCount(value: unknown): number {
  const [seen, setSeen] = useState({ value, count: 0 })
  if (seen.value !== value) setSeen({ value, count: seen.count + 1 })
  return seen.count
}
