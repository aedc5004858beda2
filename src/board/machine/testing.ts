// For the tests and the benchmark. The app does not import it.
import type { Polyline } from '../../geometry/point'
import { transition, type BoardEvent } from './machine'
import type { BoardState } from './state'
import { WRITING } from './writing'

export const stroke = (points: Polyline): BoardEvent => ({
  type: 'stroke',
  ink: { points, times: points.map((_, index) => index), crayon: 'blue' },
})

/** Each event is a line that she draws, or the name of something else that happens. */
export const feed = (
  state: BoardState,
  ...events: (Polyline | Exclude<BoardEvent['type'], 'stroke'>)[]
): BoardState =>
  events.reduce(
    (now, event) => transition(now, typeof event === 'string' ? { type: event } : stroke(event), WRITING),
    state,
  )
