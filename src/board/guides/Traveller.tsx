import { useEffect, useRef, type ReactElement, type ReactNode } from 'react'
import { BOX, type Polyline } from '../../geometry/point'
import { respace } from '../../geometry/polyline'
import { durationOf, PAUSE_MS } from './pace'

interface Props {
  line: Polyline
  /** How many times it goes along the line before it disappears. */
  rounds: number
  /** Placed with its own origin on the line. */
  children: ReactNode
}

/** Carries something along a line of the board. Keyframes, because Safari 15 has no `offset-path`. */
export function Traveller({ line, rounds, children }: Props): ReactElement {
  const sheet = useRef<HTMLDivElement>(null)
  useEffect(() => {
    const travel = durationOf(line)
    const duration = travel + 2 * PAUSE_MS
    const places = respace(line, 2).map(([x, y], index, all) => ({
      transform: `translate(${(x / BOX) * 100}%, ${(y / BOX) * 100}%)`,
      offset: (PAUSE_MS + (travel * index) / (all.length - 1)) / duration,
      opacity: 1,
    }))
    const frames = [
      { ...places[0], offset: 0, opacity: 0 },
      ...places,
      { ...places[places.length - 1], offset: 1, opacity: 0 },
    ]
    const animation = sheet.current?.animate(frames, { duration, iterations: rounds })
    return () => animation?.cancel()
  }, [line, rounds])
  return (
    <div ref={sheet} className="layer until-she-draws" style={{ opacity: 0 }}>
      {children}
    </div>
  )
}
