import type { ReactElement } from 'react'
import { BOX } from '../../geometry/point'
import { pathOf } from '../../geometry/pathOf'
import { startOf } from '../../geometry/polyline'
import { isSmall } from '../../kana/chart'
import { modelOf, type Flow } from '../../kana/models'
import { numberSpots } from '../../geometry/numberSpots'
import type { Help } from '../../learning/report/worksheet'
import './letters.css'

const HALF = BOX / 2

/** The four-room square of a copybook. Like `Copy`, it goes inside an SVG that is the letter's box. */
export function LetterSquare(): ReactElement {
  return (
    <>
      <path className="square-rooms" d={`M${HALF} 0V${BOX}M0 ${HALF}H${BOX}`} />
      <rect className="square-edge" width={BOX} height={BOX} />
    </>
  )
}

interface Props {
  kana: string
  help: Help
  flow?: Flow
  /** Marks where each stroke starts. */
  dots?: boolean
}

/** A letter to follow. The `model` has its strokes numbered. */
export function Copy({ kana, help, flow, dots }: Props): ReactElement | null {
  if (help === 'none') return null
  const strokes = modelOf(kana, flow).map(({ points }) => points)
  const small = isSmall(kana)
  return (
    <g className={`square-copy square-${help}`}>
      <path d={strokes.map(pathOf).join('')} strokeWidth={small ? 3.5 : 5} />
      {dots &&
        strokes.map(startOf).map(([x, y], index) => <circle key={index} cx={x} cy={y} r={small ? 2 : 3} />)}
      {help === 'model' &&
        numberSpots(strokes).map(([x, y], index) => (
          <text key={index} x={x} y={y} dy="0.36em">
            {index + 1}
          </text>
        ))}
    </g>
  )
}
