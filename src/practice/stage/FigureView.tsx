import { memo, type CSSProperties, type ReactElement } from 'react'
import { bodiesOf, type Box } from '../../stage/bodies'
import type { ShownFigure } from '../../stage/figure'
import { Sticker } from '../../ui/pictures/Sticker'
import { Picture } from '../../ui/pictures/Picture'
import type { Motion } from '../../words/changes'
import './FigureView.css'
import './motions.css'

interface Props {
  figure: Pick<ShownFigure, 'art' | 'look' | 'facesRight'>
  /** What it does on the spot. Left out, it is a still picture. */
  motion?: Motion | 'waits'
  className?: string
}

const percent = (share: number): string => `${(share * 100).toFixed(2)}%`

const placed = ({ x, y, width, height }: Box): CSSProperties => ({
  left: percent(x),
  top: percent(y),
  width: percent(width),
  height: percent(height),
})

/** The one view of a figure. It fills its parent, which is square and as large as the figure should be. */
export const FigureView = memo(function FigureView({ figure, motion, className = '' }: Props): ReactElement {
  const { art, look, facesRight } = figure
  const { colour, shape, count } = look
  // Most things are a single picture, and a garden moves twenty at once.
  if (!motion && !shape && !count && !look.motion)
    return <Sticker {...art} colour={colour} className={`figure ${className}`} />
  return (
    <span
      className={`figure ${motion ? `figure-moving figure-${motion}` : ''} ${className}`}
      data-does={look.motion}
    >
      {bodiesOf(look, facesRight).map(({ sign, degrees, ...box }, at) => {
        const tallness = box.height / box.width
        const style = {
          '--late': `${at * -0.13}s`,
          '--bent': `rotate(${degrees}deg) scale(${Math.min(1, 1 / tallness)}, ${Math.min(1, tallness)})`,
          '--square': percent(Math.max(1, tallness)),
        } as CSSProperties
        return (
          <span key={at} className="figure-one" style={style}>
            <span className="figure-place" style={placed(box)}>
              <span className="figure-body">
                <Sticker {...art} colour={colour} />
              </span>
            </span>
            {sign && (
              <span className="figure-sign" style={placed(sign)} data-mirrored={sign.mirrored}>
                <Picture name={sign.picture} />
              </span>
            )}
          </span>
        )
      })}
    </span>
  )
})
