import { useMemo, type ReactElement, type ReactNode } from 'react'
import { numberSpots } from '../geometry/numberSpots'
import { HELP_AFTER } from '../learning/strictness'
import { linesOf } from './guideLines'
import { dueStroke, type BoardState } from './machine/state'
import { wayOn } from './machine/wayOn'
import { Signpost } from './Signpost'
import { Traveller } from './Traveller'

const FINGER_ROUNDS = 3

function Finger(): ReactElement {
  return (
    <svg className="board-finger" data-testid="finger" viewBox="0 0 40 52" aria-hidden="true">
      <path d="M10 6a4 4 0 0 1 8 0v14a3.5 3.5 0 0 1 7 1 3.3 3.3 0 0 1 6.5 2 3.3 3.3 0 0 1 6.5 2v11c0 9-6 14-14 14-9 0-12-4-15-9l-7-11c-2-4 3-7 6-3l2 3z" />
    </svg>
  )
}

/** What lies over her ink while she traces: where to start, which way to go, and who leads the way. */
export function Hints({ state, companion }: { state: BoardState; companion: ReactNode }): ReactElement {
  const { kana, reply, step, tries, done } = state
  const lines = linesOf(kana)
  const due = done ? undefined : dueStroke(state)
  const way = useMemo(() => wayOn(state), [state])
  const rest = way?.line
  const numbers = useMemo(() => numberSpots(linesOf(kana)), [kana])
  const numberAt = step < 3 && !way?.begun ? numbers[due ?? -1] : undefined
  const together = reply?.kind === 'together' && lines[reply.stroke]
  const missed = reply?.kind === 'missed'
  return (
    <>
      {due !== undefined && rest && (
        <Signpost
          line={rest}
          arrow={step < 3 || missed}
          number={numberAt && { value: due + 1, at: numberAt }}
          pulses={missed || reply?.kind === 'dot' || reply?.kind === 'carryOn' || reply?.kind === 'again'}
        />
      )}
      {rest && tries.length >= HELP_AFTER.finger && (
        <Traveller line={rest} rounds={FINGER_ROUNDS}>
          <Finger />
        </Traveller>
      )}
      {together && (
        <Traveller line={together} rounds={1}>
          <div className="board-companion">{companion}</div>
        </Traveller>
      )}
    </>
  )
}
