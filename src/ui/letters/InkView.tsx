import { memo, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { BOX } from '../../geometry/point'
import { pathOf } from '../../geometry/pathOf'

interface Props {
  ink: Ink
  /** In units of the letter's box. Small pictures need a bolder line than the board's. */
  weight?: number
  className?: string
}

/** Her ink as SVG, since an iPad allows only so many canvases. */
export const InkView = memo(function InkView({ ink, weight = 7, className }: Props): ReactElement {
  return (
    <svg
      className={className}
      viewBox={`0 0 ${BOX} ${BOX}`}
      aria-hidden="true"
      fill="none"
      strokeWidth={weight}
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      {ink.map((stroke, index) => (
        <path key={index} d={pathOf(stroke.points)} stroke={`var(--crayon-${stroke.crayon})`} />
      ))}
    </svg>
  )
})
