import type { Polyline } from '../../geometry/point'
import type { Run } from '../../judge/trace/track'
import { whatIsLeft } from '../../judge/trace/whatIsLeft'
import { letterOf } from '../../kana/letters'
import { linesOf } from '../guides/guideLines'
import { restOf } from '../guides/signposts'
import { dueStroke, piecesOf, remainingStrokes, runsOf, type BoardState } from './state'

/** A bare stretch that ends this near where she stopped is the one that she was heading into. */
const NEAR = 4

/** Model strokes have a point at each unit. */
function lineAlong(kana: string, { stroke, from, to }: Run): Polyline {
  const line = linesOf(kana)[stroke] ?? []
  return line.slice(Math.min(line.length - 2, Math.round(from)), Math.round(to) + 1)
}

/** The bare stretches of the strokes that she has begun in her own way. */
export function leftToTrace(state: BoardState): Polyline[] {
  const runs = runsOf(state)
  return remainingStrokes(state)
    .filter((stroke) => piecesOf(state, stroke).some((piece) => piece.runs?.length))
    .flatMap((stroke) => whatIsLeft(letterOf(state.kana), stroke, runs))
    .map((run) => lineAlong(state.kana, run))
}

/** What she is led along next, from where she should begin. `begun` if that is not the whole stroke. */
export function wayOn(state: BoardState): { line: Polyline; begun: boolean } | undefined {
  const due = dueStroke(state)
  const whole = linesOf(state.kana)[due ?? -1]
  if (state.done || due === undefined || !whole) return undefined
  const pieces = piecesOf(state, due)
  const last = pieces.flatMap(({ runs = [] }) => runs.filter(({ stroke }) => stroke === due)).pop()
  if (!last) {
    const reached = pieces.flatMap((piece) => piece.reached ?? []).pop()
    return { line: restOf(whole, reached), begun: reached !== undefined }
  }
  const left = whatIsLeft(letterOf(state.kana), due, runsOf(state))
  const behind = last.to < last.from && left.find(({ to }) => Math.abs(to - last.to) < NEAR)
  if (behind) return { line: [...lineAlong(state.kana, behind)].reverse(), begun: true }
  const next = left.find(({ from }) => Math.abs(from - last.to) < NEAR) ?? left[0]
  return { line: next ? lineAlong(state.kana, next) : whole, begun: true }
}
