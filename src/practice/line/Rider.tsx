import { useEffect, useMemo, useRef, type ReactElement } from 'react'
import { BOX, clamp, type Point, type Polyline } from '../../geometry/point'
import { lengthOf, respace } from '../../geometry/polyline'
import { Picture } from '../../ui/pictures/Picture'
import { prefersCalm } from '../../ui/useCalm'
import type { Word } from '../../words/word'

const MS = { perUnit: 16, least: 1400, most: 3000 }
/** It turns round only for so much of a way back. */
const TURNS_AFTER = 1.5

interface Props {
  word: Word
  /** It waits at the start until it `goes`, and then stays at the end. */
  line: Polyline
  goes?: boolean
  className?: string
}

/** The frames of a ride: the sheet that carries it, and its own turning to face the way. */
function framesAlong(line: Polyline, { faces }: Word): { places: Keyframe[]; turns: Keyframe[] } {
  const points = respace(line, 3)
  const place = ([x, y]: Point): Keyframe => ({
    transform: `translate(${(x / BOX) * 100}%, ${(y / BOX) * 100}%)`,
  })
  let way = (points[points.length - 1]?.[0] ?? 0) < (points[0]?.[0] ?? 0) ? -1 : 1
  const turns = points.map(([x], at) => {
    const ahead = (points[at + 2]?.[0] ?? x) - x
    if (Math.abs(ahead) > TURNS_AFTER) way = Math.sign(ahead)
    return { transform: `scaleX(${faces === 'left' ? -way : faces === 'right' ? way : 1})` }
  })
  return { places: points.map(place), turns }
}

/** A picture on a line of the board. Keyframes, because Safari 15 has no `offset-path`. */
export function Rider({ word, line, goes, className = '' }: Props): ReactElement {
  const sheet = useRef<HTMLDivElement>(null)
  const { places, turns } = useMemo(() => framesAlong(line, word), [line, word])
  const now = goes ? places.length - 1 : 0
  useEffect(() => {
    if (!goes || prefersCalm()) return
    const timing = { duration: clamp(lengthOf(line) * MS.perUnit, MS.least, MS.most), easing: 'ease-in-out' }
    const rides = [
      sheet.current?.animate(places, timing),
      sheet.current?.querySelector('img')?.animate(turns, timing),
    ]
    return () => rides.forEach((ride) => ride?.cancel())
  }, [goes, line, places, turns])
  return (
    <div ref={sheet} className="layer" style={{ transform: String(places[now]?.transform) }}>
      <div className={`line-player ${className}`}>
        <Picture name={word.picture} style={{ transform: String(turns[now]?.transform) }} />
      </div>
    </div>
  )
}
