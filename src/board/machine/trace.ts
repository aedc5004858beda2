import type { InkStroke } from '../../geometry/ink'
import { judgeRoute } from '../../judge/trace/judgeRoute'
import { isMostlyOn } from '../../judge/trace/keepsToGuide'
import { letterOf } from '../../kana/letters'
import { goOver, miss } from './answers'
import { completedBy, dueStroke, isSnails, type BoardState } from './state'
import { traceAnyWay } from './traceAnyWay'
import { traceTaughtWay } from './traceTaughtWay'

/** A line drawn over the guide. However her level reads it, it counts only for strokes that it mostly lies on. */
export function trace(state: BoardState, ink: InkStroke): BoardState {
  const { kana, strictness, marks } = state
  const next = strictness === 'gentle' ? traceAnyWay(state, ink) : traceTaughtWay(state, ink)
  const kept = next.marks.find((mark) => mark.ink === ink && !isSnails(mark))
  // The way from one stroke to the next, where she did not lift, is off the guide and may be the longer part.
  if (!kept || kept.also?.length) return next
  const written = marks.flatMap(completedBy)
  const { stroke, runs = [] } = kept
  const strokes = stroke === undefined ? written : [...new Set([stroke, ...runs.map((run) => run.stroke)])]
  if (isMostlyOn(letterOf(kana), strokes, ink.points)) return next
  const due = dueStroke(state) ?? 0
  const again = isMostlyOn(letterOf(kana), written, ink.points)
    ? goOver(state, ink, judgeRoute(letterOf(kana), ink.points))
    : null
  return again ?? miss(state, due, ink, 'wrong', { kind: 'wrong', stroke: due })
}
