import type { CSSProperties, ReactElement } from 'react'
import type { ShownFigure } from '../../stage/figure'
import { zoomFor } from '../../stage/scale'
import { FigureView } from './FigureView'
import { handlesOf, idlingOf } from './idling'

function Actor({ figure }: { figure: ShownFigure }): ReactElement {
  const { scale, side, facesRight } = figure
  const motion = idlingOf(figure) ?? 'waits'
  const style = { '--side': side, '--usual': scale / side, '--ahead': facesRight ? 1 : -1 } as CSSProperties
  return (
    <span className={`stage-actor stage-${motion}`} style={style} {...handlesOf(figure)}>
      <FigureView {...{ figure, motion }} />
    </span>
  )
}

interface Props {
  figures: readonly ShownFigure[]
  isChoice?: boolean
}

/** The stage with nothing to act: figures side by side and to scale, each going about its business. */
export function Lineup({ figures, isChoice }: Props): ReactElement {
  const sides = figures.map(({ side }) => side)
  const style = {
    '--zoom': zoomFor(figures.map(({ scale }) => scale)),
    '--tallest': Math.max(...sides),
    '--across': sides.reduce((sum, side) => sum + side, 0),
  } as CSSProperties
  return (
    <span className={isChoice ? 'stage stage-choice' : 'stage'} style={style}>
      {figures.map((figure, at) => (
        <Actor key={at} figure={figure} />
      ))}
    </span>
  )
}
