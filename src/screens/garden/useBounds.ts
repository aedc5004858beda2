import { useLayoutEffect, useRef, useState, type RefObject } from 'react'
import { unitFor, type GardenBounds } from '../../garden/layout/bounds'

export interface Measured {
  readonly bounds: GardenBounds
  /** CSS px to one unit of the bounds. */
  readonly unit: number
}

/** Measures `glass`, and inside it `clear`, which CSS lays between the buttons and above her wrist. */
export function useBounds(): [
  Measured | null,
  glass: RefObject<HTMLDivElement | null>,
  clear: RefObject<HTMLDivElement | null>,
] {
  const glass = useRef<HTMLDivElement>(null)
  const clear = useRef<HTMLDivElement>(null)
  const [measured, setMeasured] = useState<Measured | null>(null)
  useLayoutEffect(() => {
    const [outer, inner] = [glass.current, clear.current]
    if (!outer || !inner) return
    const observer = new ResizeObserver(() => {
      const { width, height } = outer.getBoundingClientRect()
      if (width === 0 || height === 0) return
      const { left, right, top, bottom } = inner.getBoundingClientRect()
      const unit = unitFor(width, height)
      const bar = { left: left / unit, right: right / unit, bottom: top / unit }
      setMeasured({ unit, bounds: { w: width / unit, h: height / unit, floor: bottom / unit, bar } })
    })
    observer.observe(outer)
    return () => observer.disconnect()
  }, [])
  return [measured, glass, clear]
}
