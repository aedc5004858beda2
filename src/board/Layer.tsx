import type { ReactElement, ReactNode } from 'react'
import { BOX } from '../geometry/point'
import './Layer.css'

/** A sheet of round-ended lines in the letter's box, laid over its positioned parent. */
export function Layer({
  className = '',
  children,
}: {
  className?: string
  children: ReactNode
}): ReactElement {
  return (
    <svg className={`layer ${className}`} viewBox={`0 0 ${BOX} ${BOX}`} aria-hidden="true">
      {children}
    </svg>
  )
}
