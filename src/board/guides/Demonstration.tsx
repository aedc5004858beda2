import type { ReactElement } from 'react'
import type { Polyline } from '../../geometry/point'
import { pathOf } from '../../geometry/pathOf'
import { Layer } from '../Layer'
import { durationOf, PAUSE_MS } from './pace'
import './Demonstration.css'

interface Props {
  lines: readonly Polyline[]
  width: number
  /** Whether the lines stay once they are drawn. */
  stays?: boolean
}

/** Draws the lines one after another, by CSS alone, so that React has nothing to render when it ends. */
export function Demonstration({ lines, width, stays }: Props): ReactElement {
  const durations = lines.map(durationOf)
  const startOf = (index: number): number =>
    durations.slice(0, index).reduce((sum, duration) => sum + duration + PAUSE_MS, PAUSE_MS)
  return (
    <Layer className={stays ? 'demonstration' : 'demonstration until-she-draws'}>
      <g
        className={stays ? undefined : 'demonstration-passing teaches'}
        style={{ animationDelay: `${startOf(lines.length)}ms` }}
        strokeWidth={width}
      >
        {lines.map((line, index) => (
          <path
            key={index}
            className="teaches"
            d={pathOf(line)}
            pathLength={1}
            style={{ animationDelay: `${startOf(index)}ms`, animationDuration: `${durations[index]}ms` }}
          />
        ))}
      </g>
    </Layer>
  )
}
