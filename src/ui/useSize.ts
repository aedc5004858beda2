import { useLayoutEffect, useState } from 'react'

/** An element's size in CSS px, from before it is first painted. Give the element the `ref`. */
export function useSize(): {
  ref: (element: HTMLElement | null) => void
  element: HTMLElement | null
  size?: { width: number; height: number }
} {
  const [element, ref] = useState<HTMLElement | null>(null)
  const [size, setSize] = useState<{ width: number; height: number }>()
  useLayoutEffect(() => {
    if (!element) return
    function measure(): void {
      const [width = 0, height = 0] = [element?.clientWidth, element?.clientHeight]
      if (width > 0 && height > 0)
        setSize((now) => (now?.width === width && now.height === height ? now : { width, height }))
    }
    const observer = new ResizeObserver(measure)
    observer.observe(element)
    measure()
    return () => observer.disconnect()
  }, [element])
  return { ref, element, size }
}
