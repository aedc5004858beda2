import type { ReactElement } from 'react'
import { linesOf } from '../../board/guides/guideLines'
import { Layer } from '../../board/Layer'
import type { BoardState } from '../../board/machine/state'
import { numberSpots } from '../../geometry/numberSpots'
import { endingOf } from '../../kana/endings'
import { PROMPTS } from '../../sound/prompts'

/** At the exact level, names how each stroke that she has finished ends. */
export function Endings({ state: { kana, marks } }: { state: BoardState }): ReactElement {
  // A name stands by a stroke's end as a number does by its start.
  const spots = numberSpots(linesOf(kana).map((line) => [...line].reverse()))
  return (
    <Layer>
      {marks.map(({ role, stroke = 0 }) => {
        const ending = role === 'whole' && endingOf(kana, stroke)
        if (!ending) return null
        const [x, y] = spots[stroke] ?? []
        return (
          <text
            key={stroke}
            x={x}
            y={y}
            dy="0.35em"
            fontSize="3.8"
            textAnchor="middle"
            fill="var(--crayon-red)"
          >
            {PROMPTS[ending].text}
          </text>
        )
      })}
    </Layer>
  )
}
