import type { InkStroke } from '../../geometry/ink'
import { lengthOf } from '../../geometry/polyline'
import { readRuns } from '../../judge/trace/readRuns'
import { inkedLength, inkedShares, lengthOfRun, type Run } from '../../judge/trace/track'
import { whatIsLeft } from '../../judge/trace/whatIsLeft'
import { letterOf } from '../../kana/letters'
import type { Attempt } from '../../learning/child'
import { addUp, carryOn, countTry, goOver, miss, pass } from './answers'
import { dueStroke, piecesOf, remainingStrokes, runsOf, type BoardState } from './state'

/** A stroke was drawn backwards if this share of it has ink going only that way. */
const BACKWARDS_SHARE = 0.25
/** A stroke with this share inked has had its turn, though a gap may be left in it. */
const BEGUN_SHARE = 0.5
/** In units of the box. The same line drawn twice may be read as differing by less. */
const HEADWAY = 3

/** The gentle level: ink that runs along the letter counts and stays, in any pieces, order and direction. */
export function traceAnyWay(state: BoardState, ink: InkStroke): BoardState {
  const due = dueStroke(state)
  if (due === undefined) return state
  const { kana } = state
  const remaining = remainingStrokes(state)
  const before = runsOf(state)
  const route = readRuns(letterOf(kana), ink.points, {
    remaining: [due, ...remaining.filter((stroke) => stroke !== due)],
    pieces: piecesOf(state, due).map((piece) => piece.ink.points),
    inked: before,
    drift: state.marks[state.marks.length - 1]?.drift,
  })
  const again = goOver(state, ink, route)
  if (again) return again
  if (!route || route.scrubbed) {
    return addUp(state, due, ink, route) ?? miss(state, due, ink, 'wrong', { kind: 'wrong', stroke: due })
  }

  const { runs, closeness, drift } = route
  const all = [...before, ...runs]
  const wanted = runs.filter((run) => remaining.includes(run.stroke))
  const touched = [...new Set([...wanted.map((run) => run.stroke), ...remaining])]
  const [stroke, ...also] = touched.filter((each) => whatIsLeft(letterOf(kana), each, all).length === 0)
  if (stroke !== undefined) {
    const slips = [stroke, ...also].flatMap((each) => slipsIn(kana, each, remaining, all))
    const noted = { ...state, mistakes: [...state.mistakes, ...slips] }
    const astray = slips.length > 0 || also.length > 0 || !isTaughtWay(stroke, all)
    const mark = {
      ink,
      role: 'whole',
      stroke,
      runs,
      drift,
      closeness,
      ...(also.length > 0 && { also }),
    } as const
    return pass(noted, mark, astray)
  }

  const main = wanted.sort((a, b) => lengthOfRun(b) - lengthOfRun(a))[0]?.stroke ?? due
  const helped = addUp(state, main, ink, route)
  if (helped?.reply?.kind === 'accepted') return helped
  const next = carryOn(state, { ink, role: 'piece', stroke: main, runs, drift })
  const adds =
    inkedLength(letterOf(kana), all) - inkedLength(letterOf(kana), before) >
    Math.min(HEADWAY, lengthOf(ink.points) / 3)
  // Going over the same part again is no miss, but it must bring help, or a knot could hold her for ever.
  return adds
    ? { ...next, tries: next.tries.filter((each) => each.missed || each.stroke !== main) }
    : countTry(next, main, ink, false)
}

/** Order and direction, against the taught ones. They pass, and are noted for the parent. */
function slipsIn(
  kana: string,
  stroke: number,
  remaining: readonly number[],
  runs: readonly Run[],
): Attempt['mistakes'] {
  const sofar = runs.slice(0, runs.map((run) => run.stroke).lastIndexOf(stroke))
  const skipped = remaining.find(
    (each) => each < stroke && inkedShares(letterOf(kana), each, sofar).all < BEGUN_SHARE,
  )
  if (skipped !== undefined) return [{ kind: 'order', stroke: skipped, drew: stroke }]
  return inkedShares(letterOf(kana), stroke, runs).backwards >= BACKWARDS_SHARE
    ? [{ kind: 'backwards', stroke }]
    : []
}

/** In one go from its start, or with one lift on the way. */
function isTaughtWay(stroke: number, runs: readonly Run[]): boolean {
  const own = runs.filter((run) => run.stroke === stroke)
  return (
    own.length <= 2 && own.every(({ from, to }, index) => to > from && from >= (own[index - 1]?.from ?? 0))
  )
}
