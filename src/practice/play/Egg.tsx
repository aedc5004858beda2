import type { ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { InkView } from '../../ui/letters/InkView'
import { ModelView } from '../../ui/letters/ModelView'
import { Picture } from '../../ui/pictures/Picture'
import './Egg.css'

const TONES = ['rose', 'sun', 'lilac', 'sky']
const CRACK = 'l11 8 11-9 12 9 12-9 12 9 12-9 11 9 11-8'
const WHOLE = 'M50 3C24 3 4 44 4 76c0 27 19 45 46 45s46-18 46-45C96 44 76 3 50 3z'
const TOP = `M4 66${CRACK}C92 36 73 3 50 3S8 36 4 66z`
const BOTTOM = `M4 66${CRACK}c3 33-16 55-46 55S1 99 4 66z`

function Shell({
  outline,
  place,
  className,
}: {
  outline: string
  place: number
  className?: string
}): ReactElement {
  return (
    <svg
      className={`egg-shell tone-${TONES[place % TONES.length]} ${className ?? ''}`}
      viewBox="0 0 100 124"
      aria-hidden="true"
    >
      <path d={outline} />
      {outline !== BOTTOM && (
        <g>
          <circle cx="42" cy="17" r="6" />
          <circle cx="61" cy="22" r="4" />
          <circle cx="29" cy="30" r="3" />
        </g>
      )}
    </svg>
  )
}

/** An egg with a letter on it. `place` gives it its colour. */
export function Egg({ kana, place }: { kana?: string; place: number }): ReactElement {
  return (
    <span className="egg">
      <Shell outline={WHOLE} place={place} />
      {kana && <ModelView kana={kana} className="egg-letter" />}
    </span>
  )
}

interface Props {
  picture: string
  /** A letter, or her own ink of it, on the shell in which the baby sits. */
  letter: string | Ink
  place: number
  /** Whether it breaks open before her eyes. */
  hatching?: boolean
}

export function Hatchling({ picture, letter, place, hatching }: Props): ReactElement {
  return (
    <span className={`egg ${hatching ? 'egg-hatching' : ''}`}>
      <Picture name={picture} className="egg-baby" />
      <Shell outline={BOTTOM} place={place} />
      {hatching && <Shell outline={TOP} place={place} className="egg-top" />}
      {typeof letter === 'string' ? (
        <ModelView kana={letter} weight={8} className="egg-ink" />
      ) : (
        <InkView ink={letter} weight={8} className="egg-ink" />
      )}
    </span>
  )
}
