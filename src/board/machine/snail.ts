import type { InkStroke } from '../../geometry/ink'
import { endOf, startOf } from '../../geometry/polyline'
import { HELP_AFTER } from '../../learning/strictness'
import { linesOf } from '../guides/guideLines'
import { pass } from './answers'
import { pushedBy, type Snail } from './push'
import {
  dotsOn,
  dueStroke,
  isGuided,
  isSnails,
  MOST_DOTS,
  triesAt,
  withMarks,
  type BoardState,
  type Mark,
} from './state'
import { wayOn } from './wayOn'

/** In units of the box. Less than this is a finger settling, which must not put off further help for ever. */
const HEADWAY = 4

const lastPush = ({ marks }: BoardState, stroke: number): Mark | undefined =>
  marks.filter((mark) => mark.role === 'pushed' && mark.stroke === stroke).pop()

/** The snail that waits to be pushed: after enough tries or taps, and at every stroke after one that needed it. */
export function waitingSnail(state: BoardState): (Snail & { readonly stroke: number }) | undefined {
  const stroke = dueStroke(state)
  const road = linesOf(state.kana)[stroke ?? -1]
  if (stroke === undefined || !road || state.done || state.free || !isGuided(state)) return undefined
  const isStuck = triesAt(state, stroke).length >= HELP_AFTER.pushing || dotsOn(state).length >= MOST_DOTS
  if (!isStuck && !state.marks.some(isSnails)) return undefined
  const way = wayOn(state)?.line ?? road
  const traced = Math.min(road.indexOf(startOf(way)), road.indexOf(endOf(way)))
  const pushed = Math.round((lastPush(state, stroke)?.reached ?? 0) * (road.length - 1))
  return { stroke, road, at: Math.max(traced, pushed) }
}

/** What is left of a stroke that she has pushed the snail some way along. */
export function wayFromSnail(state: BoardState): ReturnType<typeof wayOn> {
  const snail = waitingSnail(state)
  if (!snail || !lastPush(state, snail.stroke)) return undefined
  return { line: snail.road.slice(Math.min(snail.at, snail.road.length - 2)), begun: true }
}

/** What a line does as a push. Null if there is no snail to push, or if it gets no further. */
export function pushSnail(state: BoardState, ink: InkStroke): BoardState | null {
  const snail = waitingSnail(state)
  if (!snail) return null
  const { road, at } = pushedBy(snail, ink.points)
  const mark = { ink, role: 'pushed', stroke: snail.stroke, reached: at / (road.length - 1) } as const
  const helped = { ...state, helped: true }
  if (mark.reached === 1) return pass(helped, mark)
  if (at - snail.at < HEADWAY) return null
  return { ...withMarks(helped, [...state.marks, mark]), reply: { kind: 'pushed', ink: [ink] } }
}
