import type { ReactElement } from 'react'
import type { Child } from '../../learning/child'
import { FigureInRow } from '../../practice/stage/FigureInRow'
import { useFigures } from '../../practice/stage/useFigures'
import { paradeOf } from './paradeOf'

/** The things she wrote most lately, out on the grass, so that home is never the same two days running. */
export function Parade({ words }: { words: Child['words'] }): ReactElement {
  return (
    <div className="home-parade">
      {paradeOf(words, useFigures()).map((figure) => (
        <FigureInRow key={figure.thing} figure={figure} />
      ))}
    </div>
  )
}
