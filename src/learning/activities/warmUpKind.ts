import { pick, type Chance } from '../../geometry/chance'
import { distance, type Point, type Polyline } from '../../geometry/point'
import { resample, respace } from '../../geometry/polyline'
import type { Child } from '../child'
import type { ActivityKind, DrawTask } from './activityKind'

/** From easy to hard, which is how her first lessons bring them. */
const WARM_UPS = ['zigzag', 'wave', 'spiral', 'loop'] as const
export type WarmUp = (typeof WARM_UPS)[number]

const NEAR = 8
const ENOUGH = 0.8
/** A warm-up is not a test: after this many strokes it is over wherever they went. */
const MOST_STROKES = 5
const INK_POINTS = 300
const TURN = 2 * Math.PI

const curve = (at: (t: number) => Point): Polyline =>
  respace(
    Array.from({ length: 241 }, (_, step) => at(step / 240)),
    1,
  )

/** In the letter's box. */
export const WARM_UP_LINES: Record<WarmUp, Polyline> = {
  zigzag: curve((t) => [14 + 78 * t, 34 + 42 * Math.abs(((t * 5) % 2) - 1)]),
  wave: curve((t) => [12 + 82 * t, 55 - 19 * Math.sin(t * 2 * TURN)]),
  spiral: curve((t) => [
    52 - (42 - 36 * t) * Math.cos(t * 2 * TURN),
    57 - (42 - 36 * t) * Math.sin(t * 2 * TURN),
  ]),
  loop: curve((t) => [12 + 82 * t + 17 * Math.sin(t * 2 * TURN), 54 + 21 * Math.cos(t * 2 * TURN)]),
}

export function isWarmedUp(line: Polyline, strokes: readonly Polyline[]): boolean {
  const ink = strokes.flatMap((stroke) => resample(stroke, INK_POINTS))
  const places = respace(line, NEAR / 2)
  const covered = places.filter((place) => ink.some((point) => distance(place, point) <= NEAR))
  return strokes.length >= MOST_STROKES || covered.length >= places.length * ENOUGH
}

export const warmUpOf = (about: string): WarmUp => WARM_UPS.find((name) => name === about) ?? 'wave'

export const warmUpFor = (child: Child, chance: Chance): WarmUp =>
  WARM_UPS[child.lessonCount] ?? pick(WARM_UPS, chance) ?? 'wave'

/** A line to loosen her hand. It is no test, so nothing of it is kept. */
export const warmUpKind: ActivityKind<DrawTask> = {
  suits: (_, about) => warmUpOf(about) === about,
  tasks: (_, about) => [{ type: 'draw', line: WARM_UP_LINES[warmUpOf(about)] }],
  record: (child) => child,
  turns: () => 1,
}
