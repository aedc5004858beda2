import type { ReactElement } from 'react'
import { partWay } from '../../geometry/partWay'
import { pathOf } from '../../geometry/pathOf'
import type { Polyline } from '../../geometry/point'

const EASE = '.4 0 .2 1'

/** How far from one shape to the other it is at each share of a round. Below 0 it has sprung back too far. */
const MOVES = {
  springs: { shares: [0, 1, 1, -0.12, 0, 0], times: '0;.25;.62;.72;.8;1', seconds: 3, rounds: 3 },
  stays: { shares: [0, 1.06, 1], times: '0;.8;1', seconds: 1.8, rounds: 1 },
}
const WAIT_SECONDS = 0.9

export const SPRINGING_SECONDS = WAIT_SECONDS + MOVES.springs.seconds * MOVES.springs.rounds

interface Props {
  from: readonly Polyline[]
  to: readonly Polyline[]
  move: keyof typeof MOVES
}

/** Lines that bend into others. It needs a new `<svg>` each time, whose clock starts then. Safari animates no path by CSS. */
export function Bending({ from, to, move }: Props): ReactElement {
  const { shares, times, seconds, rounds } = MOVES[move]
  return (
    <>
      {from.map((line, index) => {
        const shapes = shares.map((share) => pathOf(partWay(line, to[index] ?? line, share)))
        return (
          <path key={index} d={shapes[0]}>
            <animate
              attributeName="d"
              values={shapes.join(';')}
              keyTimes={times}
              keySplines={shares
                .slice(1)
                .map(() => EASE)
                .join(';')}
              calcMode="spline"
              begin={`${WAIT_SECONDS}s`}
              dur={`${seconds}s`}
              repeatCount={rounds}
              fill="freeze"
            />
          </path>
        )
      })}
    </>
  )
}
