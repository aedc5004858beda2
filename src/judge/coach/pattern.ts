import type { Polyline } from '../../geometry/point'
import { respace } from '../../geometry/polyline'
import type { Letter } from '../../kana/letters'
import { memoised } from '../memoised'
import { hookShare } from '../trace/hook'
import { crossingsOf, knotsOf, type HookWays, type Knot } from './features'
import { headingOf } from './vectors'

/** What the coach knows of one of a model's strokes. */
export interface StrokePattern {
  readonly whole: Polyline
  /** Without its hook. */
  readonly body: Polyline
  readonly hook: HookWays | null
  /** Whether copybooks agree that it has a hook. */
  readonly needsHook: boolean
  readonly knot: Knot | null
  /** Whether it is part of ゛ or ゜, of which only the place counts. */
  readonly isMark: boolean
  /** The earlier strokes that it goes well over. */
  readonly crosses: readonly number[]
}

export const SPACING = 2
/** In units. A larger ring, as in の, is the body of its letter and no knot. */
const KNOT_SIZES = { least: 6, most: 22 }
/** Each line goes on for at least this many points on both sides of a crossing that counts. */
const PAST_CROSSING = 5
const BEFORE_HOOK = 8

export const patternOf = memoised((letter: Letter): readonly StrokePattern[] => {
  const lines = letter.model.map(({ points }) => respace(points, SPACING))
  return letter.model.map(({ points, hook }, stroke) => {
    const whole = respace(points, SPACING)
    const isMark = stroke >= (letter.base ?? letter).model.length
    const flick = hook.length > 0 ? 0 : Math.round(hookShare(letter, stroke) * points.length)
    const body = points.slice(0, points.length - flick)
    const tail = hook.length > 0 ? hook : points.slice(body.length - 1)
    const knots = knotsOf(whole).filter(({ size }) => size >= KNOT_SIZES.least && size <= KNOT_SIZES.most)
    return {
      whole,
      body: respace(body, SPACING),
      hook: tail.length > 1 ? { before: headingOf(body.slice(-BEFORE_HOOK)), after: headingOf(tail) } : null,
      needsHook: flick > 0 && letter.endings[stroke] === 'hane',
      knot: isMark || (letter.large && !patternOf(letter.large)[stroke]?.knot) ? null : (knots.pop() ?? null),
      isMark,
      crosses: lines.slice(0, stroke).flatMap((other, at) => (goesWellOver(whole, other) ? [at] : [])),
    }
  })
})

function goesWellOver(a: Polyline, b: Polyline): boolean {
  const isInside = (leg: number, line: Polyline): boolean =>
    leg >= PAST_CROSSING && leg < line.length - PAST_CROSSING
  return crossingsOf(a, b).some(({ first, second }) => isInside(first, a) && isInside(second, b))
}
