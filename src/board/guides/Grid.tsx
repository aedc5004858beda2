import type { ReactElement } from 'react'
import { BOX } from '../../geometry/point'

/** The four rooms of a Japanese copybook, for use inside an SVG of the letter's box. */
export function Grid(): ReactElement {
  return (
    <path
      d={`M${BOX / 2} 2.5V${BOX - 2}M2.5 ${BOX / 2}H${BOX - 2}`}
      fill="none"
      stroke="var(--line)"
      strokeWidth="0.7"
      strokeLinecap="round"
      strokeDasharray="0 2"
    />
  )
}
