import { memo, useState, type CSSProperties, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { BOX, clamp, type Point } from '../../geometry/point'
import { boundsOf } from '../../geometry/polyline'
import { landingAmong } from '../../paper/stage/spots'
import { StrokeView } from '../../ui/letters/InkView'
import { Picture } from '../../ui/pictures/Picture'
import { COSTUMES, type Patch } from './costumes'
import type { Scribble } from './useScribbles'
import './Scribbles.css'

const FRAME = { width: 160, height: 120 }
/** Its height and the height of its feet, in shares of the stage. */
const [TALL, FEET] = [0.62, 0.94]
/** The crayon's width in a square's box, and in the costume's. */
const WEIGHT = { onPaper: 7, alive: 3 }

const patches = (all: readonly Patch[] = [], crayon: string): ReactElement => (
  <g className="scribble-costume">
    {all.map(([d, colour, width], at) => {
      const paint = `var(--${colour === 'ink' ? `crayon-${crayon}` : colour})`
      return <path key={at} d={d} {...(width ? { stroke: paint, strokeWidth: width } : { fill: paint })} />
    })}
  </g>
)

/** It begins exactly over her ink, and springs into its own shape on the way to the stage. */
const Alive = memo(function Alive({
  scribble,
  stage,
  taken,
}: {
  scribble: Scribble
  stage: () => DOMRect | undefined
  taken: readonly number[]
}): ReactElement | null {
  const [room] = useState(stage)
  const [landing] = useState(() => landingAmong(taken, scribble.number))
  if (!room) return null
  const { ink, becoming } = scribble
  const {
    body: [x, y, width, height],
    way,
    under,
    over,
    friend,
  } = COSTUMES[becoming]
  const { left, top, right, bottom } = boundsOf(ink.map(({ points }) => points))
  const [wide, high] = [Math.max(right - left, 20), Math.max(bottom - top, 20)]
  const fitted = ([across, down]: Point): Point => [
    x + ((across - left) / wide) * width,
    y + ((down - top) / high) * height,
  ]
  const unit = Math.min((TALL * room.height) / FRAME.height, (0.6 * room.width) / FRAME.width)
  const at = {
    left:
      room.left + clamp(landing * room.width - (unit * FRAME.width) / 2, 0, room.width - unit * FRAME.width),
    top: room.top + FEET * room.height - unit * FRAME.height,
  }
  const from = `translate(${left - at.left}px, ${top - at.top}px) scale(${wide / width / unit}, ${high / height / unit}) translate(${-x * unit}px, ${-y * unit}px)`
  const style = {
    ...at,
    width: unit * FRAME.width,
    height: unit * FRAME.height,
    '--from': from,
  } as CSSProperties
  const crayon = ink[0]?.crayon ?? 'blue'
  return (
    <div className={`scribble scribble-${way}`} style={style} data-testid="scribble" data-becomes={becoming}>
      <div className="scribble-way">
        {friend && <Picture name={friend} className="scribble-friend" />}
        <div className="scribble-body">
          <svg viewBox={`0 0 ${FRAME.width} ${FRAME.height}`}>
            {patches(under, crayon)}
            {ink.map((stroke, index) => (
              <StrokeView
                key={index}
                stroke={{ ...stroke, points: stroke.points.map(fitted) }}
                weight={WEIGHT.alive}
              />
            ))}
            {patches(over, crayon)}
          </svg>
        </div>
      </div>
    </div>
  )
})

interface Props {
  ink: Ink
  /** Of a square, in CSS px. */
  side: number
  alive: readonly Scribble[]
  /** Where her figures stand, in shares of the stage's width. */
  taken: readonly number[]
  stage: () => DOMRect | undefined
}

/** Lies over the whole glass: the scribble that she is making, and those that have come alive. */
export function Scribbles({ ink, side, alive, stage, taken }: Props): ReactElement | null {
  if (ink.length === 0 && alive.length === 0) return null
  return (
    <div className="scribbles" aria-hidden="true">
      {ink.length > 0 && (
        <svg>
          {ink.map((stroke, at) => (
            <StrokeView key={at} stroke={stroke} weight={(WEIGHT.onPaper * side) / BOX} />
          ))}
        </svg>
      )}
      {alive.map((scribble) => (
        <Alive key={scribble.number} {...{ scribble, stage, taken }} />
      ))}
    </div>
  )
}
