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
  return (
    <span className="skit">
      <Stage
        figures={things.map(({ thing }) => shownFigure(hers, thing, {}))}
        tall={2.3}
        still={take === undefined}
        {...{ deed, take, onDone }}
      />
    </span>
  )
}
