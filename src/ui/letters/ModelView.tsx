import { memo, type ReactElement } from 'react'
import { BOX } from '../../geometry/point'
import { pathOf } from '../../geometry/pathOf'
import { modelOf, type Flow } from '../../kana/models'

interface Props {
  kana: string
  flow?: Flow
  weight?: number
  className?: string
}

/** A letter drawn from its stroke model, in the current text colour. */
export const ModelView = memo(function ModelView({
  kana,
  flow,
  weight = 5.5,
  className,
}: Props): ReactElement {
  return (
    <svg className={className} viewBox={`0 0 ${BOX} ${BOX}`} aria-hidden="true">
      <path
        d={modelOf(kana, flow)
          .map((stroke) => pathOf(stroke.points))
          .join('')}
        fill="none"
        stroke="currentColor"
        strokeWidth={weight}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  )
})
