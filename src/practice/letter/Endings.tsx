import type { ReactElement } from 'react'
import { placesFor } from '../../board/guides/endingPlaces'
import { linesOf } from '../../board/guides/guideLines'
import { Layer } from '../../board/Layer'
import { dueEnding, wellEnded } from '../../board/machine/endings'
import { dueStroke, type BoardState } from '../../board/machine/state'
import { numberSpots } from '../../geometry/numberSpots'
import { endOf } from '../../geometry/polyline'
import { memoised } from '../../judge/memoised'
import { endingOf, type Ending } from '../../kana/endings'
import { PROMPTS } from '../../sound/prompts'
import './Endings.css'

/** Drawn for a stroke that runs to the right: a wall, a hop and trailing lines. */
const SIGNS: Record<Ending, string> = {
  tome: 'M5-4v8',
  hane: 'M4 0h5M6.500-2.500 9 0 6.500 2.500',
  harai: 'M4 0h9M4-2.200h5M4 2.200h5',
}
const STAR = 'M0-3Q.5-.5 3 0 .5 .5 0 3-.5 .5-3 0-.5-.5 0-3'

function Sign({ kana, stroke, ending }: { kana: string; stroke: number; ending: Ending }): ReactElement {
  const lines = linesOf(kana)
  const line = lines[stroke] ?? []
  const { turn, word } = placesFor(lines, line)
  return (
    <g data-testid="ending" data-ending={ending}>
      <path d={SIGNS[ending]} transform={`translate(${endOf(line)}) rotate(${turn})`} />
      <text x={word[0]} y={word[1]} dy="0.35em">
        {PROMPTS[ending].text}
      </text>
    </g>
  )
}

/** A star stands by a stroke's end as a number does by its start. */
const starSpots = memoised((kana: string) => numberSpots(linesOf(kana).map((line) => [...line].reverse())))

/** Shows how the due stroke ends before she draws it, and a star by each that she ended so. */
export function Endings({ state }: { state: BoardState }): ReactElement {
  const { kana } = state
  const ending = dueEnding(state)
  return (
    <Layer className="endings">
      {ending && <Sign {...{ kana, ending }} stroke={dueStroke(state) ?? 0} />}
      {wellEnded(state).map((stroke) => (
        <g key={stroke} transform={`translate(${starSpots(kana)[stroke]})`}>
          <path
            className="endings-star"
            d={STAR}
            data-testid="well-ended"
            data-ending={endingOf(kana, stroke)}
          />
        </g>
      ))}
    </Layer>
  )
}
