import { useMemo, type ReactElement, type ReactNode } from 'react'
import { numberSpots } from '../../geometry/numberSpots'
import { HELP_AFTER } from '../../learning/strictness'
import { Finger } from './Finger'
import { linesOf } from './guideLines'
import { dueStroke, triesAt, type BoardState, type Reply } from '../machine/state'
import { waitingSnail, wayFromSnail } from '../machine/snail'
import { wayOn } from '../machine/wayOn'
import { Signpost } from './Signpost'
import { Traveller } from './Traveller'

const FINGER_ROUNDS = 3
const NUDGE_ROUNDS = 2
const PULSE_AFTER: readonly (Reply['kind'] | undefined)[] = ['missed', 'dot', 'carryOn', 'again', 'nudge']

/** What lies over her ink while she traces: where to start, which way to go, and who leads the way. */
export function Hints({ state, companion }: { state: BoardState; companion: ReactNode }): ReactElement {
  const { kana, reply, step, done } = state
  const lines = linesOf(kana)
  const due = done ? undefined : dueStroke(state)
  const way = useMemo(() => wayFromSnail(state) ?? wayOn(state), [state])
  const rest = way?.line
  const numbers = useMemo(() => numberSpots(linesOf(kana)), [kana])
  const numberAt = step < 3 && !way?.begun ? numbers[due ?? -1] : undefined
  const nudged = reply?.kind === 'nudge'
  const isWaiting = waitingSnail(state) !== undefined
  const snailsWay = reply?.kind === 'together' ? lines[reply.stroke] : nudged && !isWaiting && rest
  const isLed = isWaiting || (!nudged && triesAt(state, due).length >= HELP_AFTER.finger)
  const missed = reply?.kind === 'missed'
  return (
    <>
      {due !== undefined && rest && (
        <Signpost
          line={rest}
          arrow={step < 3 || missed || nudged}
          number={numberAt && { value: due + 1, at: numberAt }}
          pulses={PULSE_AFTER.includes(reply?.kind)}
        />
      )}
      {rest && isLed && (
        <Traveller line={rest} rounds={FINGER_ROUNDS}>
          <Finger className="board-finger" data-testid="finger" />
        </Traveller>
      )}
      {snailsWay && (
        <Traveller line={snailsWay} rounds={nudged ? NUDGE_ROUNDS : 1}>
          <div className="board-companion">{companion}</div>
        </Traveller>
      )}
    </>
  )
}
