import { memo, type ReactElement } from 'react'
import { brushOutline } from '../../geometry/brushOutline'
import type { Ink, InkStroke } from '../../geometry/ink'
import { BOX } from '../../geometry/point'
import { pathOf } from '../../geometry/pathOf'

interface Props {
  ink: Ink
  /** In units of the letter's box. Small pictures need a bolder line than the board's. */
  weight?: number
  className?: string
}

/** One stroke, in an SVG with round ends. It is in her crayon unless `colour` is given. */
export function StrokeView({
  stroke,
  weight,
  colour,
}: {
  stroke: InkStroke
  weight: number
  colour?: string
}): ReactElement {
  if (stroke.fill)
    return (
      <path d={pathOf(stroke.points)} fill={colour ?? `var(--tint-${stroke.fill})`} data-fill={stroke.fill} />
    )
  const paint = colour ?? `var(--crayon-${stroke.crayon})`
  if (stroke.pressures) return <path d={pathOf(brushOutline(stroke, weight))} fill={paint} />
  return <path d={pathOf(stroke.points)} stroke={paint} strokeWidth={weight} />
}

/** Her ink as SVG, since an iPad allows only so many canvases. */
export const InkView = memo(function InkView({ ink, weight = 7, className }: Props): ReactElement {
  return (
    <svg
      className={className}
      viewBox={`0 0 ${BOX} ${BOX}`}
      aria-hidden="true"
      fill="none"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      {ink.map((stroke, index) => (
        <StrokeView key={index} {...{ stroke, weight }} />
      ))}
    </svg>
  )
})
