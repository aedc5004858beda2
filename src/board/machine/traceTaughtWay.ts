import type { InkStroke } from '../../geometry/ink'
import { judgeRoute } from '../../judge/trace/judgeRoute'
import { judgeTrace } from '../../judge/trace/trace'
import type { TraceDiagnosis } from '../../judge/verdict'
import { letterOf } from '../../kana/letters'
import type { Attempt } from '../../learning/child'
import { TOLERANCE } from '../../learning/strictness'
import { addUp, carryOn, goOver, miss, pass, PROGRESS } from './answers'
import { dueStroke, piecesOf, remainingStrokes, type BoardState } from './state'

/** The standard and exact levels: each stroke in its turn, from its start. */
export function traceTaughtWay(state: BoardState, ink: InkStroke): BoardState {
  const due = dueStroke(state)
  if (due === undefined) return state
  const diagnosis = diagnose(state, due, ink)
  const { verdict, reached, closeness } = diagnosis
  if (verdict === 'ok') return pass(state, { ink, role: 'whole', stroke: due, closeness })

  const before = Math.max(0, ...piecesOf(state, due).map((piece) => piece.reached ?? 0))
  const further = verdict === 'unfinished' && reached >= before + PROGRESS
  const route = judgeRoute(letterOf(state.kana), ink.points, { tolerance: TOLERANCE[state.strictness] })
  return (
    (further ? null : goOver(state, ink, route)) ??
    addUp(state, due, ink, route) ??
    (further
      ? carryOn(state, { ink, role: 'piece', stroke: due, reached })
      : miss(state, due, ink, verdict, mistakeIn(diagnosis, due)))
  )
}

function diagnose(state: BoardState, due: number, ink: InkStroke): TraceDiagnosis {
  const options = {
    tolerance: TOLERANCE[state.strictness],
    candidates: remainingStrokes(state).filter((stroke) => stroke !== due),
  }
  const earlier = piecesOf(state, due).map((piece) => piece.ink.points)
  const joined = judgeTrace(letterOf(state.kana), due, [...earlier, ink.points], options)
  if (earlier.length === 0 || joined.verdict === 'ok') return joined
  // She may have left her pieces, to start again or to draw another stroke.
  const alone = judgeTrace(letterOf(state.kana), due, [ink.points], options)
  return joined.verdict === 'wrong' || alone.verdict === 'ok' ? alone : joined
}

function mistakeIn({ verdict, stroke }: TraceDiagnosis, due: number): Attempt['mistakes'][number] {
  if (verdict === 'order') return { kind: 'order', stroke: due, drew: stroke }
  return { kind: verdict === 'ok' ? 'wrong' : verdict, stroke: due }
}
