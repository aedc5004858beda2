import type { ReactElement } from 'react'
import type { Message } from '../../paper/message'
import { shownFigure } from '../../stage/figure'
import { Stage } from '../stage/Stage'
import { useFigures } from '../stage/useFigures'
import './Skit.css'

/** No act takes longer. */
export const SKIT_MS = 8000

interface Props {
  message: Message
  /** It is acted anew whenever this changes. With none it is a still picture. */
  take?: number
  onDone?: () => void
}

/** One sentence on a small stage of its own, which fills its parent. Everybody is plain. */
export function Skit({ message: { deeds }, take, onDone }: Props): ReactElement {
  const hers = useFigures(null)
  const [deed] = deeds
  const things = deed ? [...deed.who, ...deed.what, ...deed.to] : []
  const figures = things.map(({ thing }) => shownFigure(hers, thing, {}))
  // Just room for them to stand in, so that they are large at rest too.
  const sides = figures.map(({ side }) => side)
  const tall = Math.max(1.2, 1.35 * Math.max(...sides), 0.85 * sides.reduce((sum, side) => sum + side, 0))
  return (
    <span className="skit">
      <Stage isClose still={take === undefined} {...{ figures, tall, deed, take, onDone }} />
    </span>
  )
}
