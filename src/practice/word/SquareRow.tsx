import type { CSSProperties, ReactElement, ReactNode } from 'react'
import { Grid } from '../../board/guides/Grid'
import { Layer } from '../../board/Layer'
import './SquareRow.css'

interface Props {
  /** What stands in each square. It fills the square, which is the letter's box. */
  squares: readonly ReactNode[]
  /** The square where her next letter goes. If the row is longer than the glass, it slides to keep this in view. */
  due?: number
  /** If given, the row breaks after so many squares, and never slides. */
  columns?: number
}

/** Copybook squares side by side, as large as fit. The parent sets --row-width, --most-side and --least-side. */
export function SquareRow({ squares, due, columns }: Props): ReactElement {
  const style = {
    '--squares': columns ?? squares.length,
    '--due': due ?? squares.length - 1,
  } as CSSProperties
  return (
    <div className={columns ? 'square-row square-rows' : 'square-row'} style={style}>
      {squares.map((square, at) => (
        <div
          key={at}
          className={at === due ? 'row-square row-square-due' : 'row-square'}
          data-light={`letter-${at}`}
        >
          <Layer>
            <Grid />
          </Layer>
          {square}
        </div>
      ))}
    </div>
  )
}
