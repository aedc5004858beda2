import type { CSSProperties, ReactElement } from 'react'
import { CRAYONS } from '../../geometry/ink'
import { Hanamaru } from '../../ui/Hanamaru'
import './Celebration.css'

const PETALS = 18

/** Petals that fly out from the middle of its positioned parent, once. */
export function Petals(): ReactElement {
  return (
    <div className="petals" aria-hidden="true">
      {Array.from({ length: PETALS }, (_, index) => {
        const style = {
          '--turn': `${(index * 360) / PETALS}deg`,
          '--far': `${-26 - (index % 3) * 8}vmin`,
          background: index % 2 ? 'var(--sun)' : `var(--crayon-${CRAYONS[(index / 2) % 5]})`,
        }
        return <i key={index} style={style as CSSProperties} />
      })}
    </div>
  )
}

/** Lies over a finished board and leaves her letter in sight. */
export function Celebration(): ReactElement {
  return (
    <>
      <Petals />
      <Hanamaru className="celebration-mark" />
    </>
  )
}
