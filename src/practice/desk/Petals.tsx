import type { CSSProperties, ReactElement } from 'react'
import { CRAYONS } from '../../geometry/ink'
import './Petals.css'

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
