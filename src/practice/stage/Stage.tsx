import type { CSSProperties, ReactElement } from 'react'
import type { Gait } from '../../garden/things/ways'
import { waysOfFigure } from '../../garden/things/waysOf'
import type { ShownFigure } from '../../stage/figure'
import { zoomFor } from '../../stage/scale'
import type { Motion } from '../../words/changes'
import { FigureView } from './FigureView'
import './Stage.css'

/** A thing moves as it does in the garden, unless she says otherwise. */
const BY_GAIT: Partial<Record<Gait, Motion>> = {
  walk: 'walks',
  hop: 'hops',
  crawl: 'dawdles',
  fly: 'flies',
  swim: 'swims',
  sail: 'swims',
  drive: 'runs',
}

interface Props {
  figures: readonly ShownFigure[]
  /** It is one of several for her to choose from, so it stands on a tile and goes nowhere. */
  isChoice?: boolean
}

function Actor({ figure }: { figure: ShownFigure }): ReactElement {
  const { thing, look, scale, side, facesRight } = figure
  const motion = look.motion ?? BY_GAIT[waysOfFigure(figure).gait] ?? 'waits'
  const style = { '--side': side, '--usual': scale / side, '--ahead': facesRight ? 1 : -1 } as CSSProperties
  return (
    <span
      className={`stage-actor stage-${motion}`}
      style={style}
      data-testid="creature"
      data-thing={thing}
      data-size={look.size}
      data-shape={look.shape}
      data-motion={look.motion}
    >
      <FigureView {...{ figure, motion }} />
    </span>
  )
}

/** Figures side by side and to scale, each going about its business. Its parent sets `--stage`, its height. */
export function Stage({ figures, isChoice = false }: Props): ReactElement {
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
