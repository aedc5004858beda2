import type { CSSProperties, ReactElement } from 'react'
import type { ShownFigure } from '../../stage/figure'
import { shareOfCell } from '../../stage/scale'
import { FigureView } from './FigureView'
import './FigureInRow.css'

/** One of a flex row of still figures, to scale. `--cell` is the side of the largest. */
export function FigureInRow({ figure }: { figure: ShownFigure }): ReactElement {
  const style = { '--share': shareOfCell(figure.side) } as CSSProperties
  return (
    <span className="figure-in-row" style={style} data-figure={figure.thing}>
      <FigureView figure={figure} />
    </span>
  )
}
