import { Suspense, useDeferredValue, type ReactElement, type ReactNode } from 'react'

/**
 * Holds what is `lazy`, and asks for it once the rest is drawn. A bare `Suspense` would show its fallback,
 * after which React holds the content back for 300 ms.
 */
export function Later({ children }: { children: ReactNode }): ReactElement {
  const isDue = useDeferredValue(true, false)
  return <Suspense>{isDue && children}</Suspense>
}
