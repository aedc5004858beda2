import type { ReactElement } from 'react'
import type { Word } from '../../words/word'
import type { Ride } from '../../garden/visitors/ride'
import { pictureUrl } from './Picture'

/** A picture that carries the visitor, and the square in it that the visitor fills. */
interface Carrier {
  readonly picture: string
  readonly seat: { readonly x: number; readonly y: number; readonly width: number; readonly height: number }
}

const CARRIERS: Partial<Record<Ride, Carrier>> = {
  bowl: { picture: 'visitor-bowl', seat: { x: 27, y: 24, width: 74, height: 74 } },
  sled: { picture: 'visitor-sled', seat: { x: 12, y: 6, width: 98, height: 98 } },
}

interface Props {
  who: Pick<Word, 'picture' | 'faces'>
  /** From `rideOf`. */
  ride: Ride
  className?: string
}

/** Today's visitor, facing right, in whatever it came in. It is square, and as wide as its parent unless styled. */
export function VisitorPicture({ who, ride, className }: Props): ReactElement {
  const carrier = CARRIERS[ride]
  const { x, y, width, height } = carrier?.seat ?? { x: 0, y: 0, width: 128, height: 128 }
  const turned = who.faces === 'left' ? `translate(${2 * x + width} 0) scale(-1 1)` : undefined
  return (
    <svg className={className} viewBox="0 0 128 128" aria-hidden="true">
      {carrier && <image href={pictureUrl(carrier.picture)} width="128" height="128" />}
      <image href={pictureUrl(who.picture)} {...{ x, y, width, height }} transform={turned} />
    </svg>
  )
}
