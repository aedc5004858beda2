import type { ReactElement } from 'react'
import type { Point, Polyline } from '../../geometry/point'
import { pathOf } from '../../geometry/pathOf'
import { lengthOf, startOf } from '../../geometry/polyline'
import { Layer } from '../Layer'
import { arrowOn } from './signposts'

interface Props {
  /** What she is to draw next. */
  line: Polyline
  arrow: boolean
  number?: { value: number; at: Point }
  pulses?: boolean
}

/** The starting dot of the stroke now due, with its arrow and number. */
export function Signpost({ line, arrow, number, pulses }: Props): ReactElement {
  const [x, y] = startOf(line)
  // A mark of ゛ is hardly longer than the usual dot is wide.
  const radius = lengthOf(line) < 14 ? 2.2 : 3.1
  return (
    <Layer className="signpost">
      {arrow && <path className="signpost-arrow until-she-draws" d={arrowOn(line).map(pathOf).join('')} />}
      {pulses && <circle className="signpost-pulse teaches until-she-draws" cx={x} cy={y} r={radius} />}
      <circle className="signpost-dot" data-testid="start-dot" cx={x} cy={y} r={radius} />
      {number && (
        <text x={number.at[0]} y={number.at[1]} dy="0.35em">
          {number.value}
        </text>
      )}
    </Layer>
  )
}
