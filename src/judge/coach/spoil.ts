import { between, type Point, type Polyline } from '../../geometry/point'
import { endOf, resample, startOf } from '../../geometry/polyline'
import type { Letter } from '../../kana/letters'
import { centreOf } from '../lines'
import type { Fault, Way } from './faults'
import { crossingsOf } from './features'
import { inSquare } from './inSquare'
import { patternOf, type StrokePattern } from './pattern'
import type { Tip } from './tip'
import { plus, scaledAbout, turnedAbout, weightedMiddle } from './vectors'

type Whole = (point: Point, centre: Point) => Point
type One = (stroke: StrokePattern, way: Way | undefined, all: readonly StrokePattern[]) => Polyline

const WHOLE: Partial<Record<Fault, Whole>> = {
  small: (point, centre) => scaledAbout(centre, 0.36, point),
  large: (point, centre) => scaledAbout(centre, 2.1, point),
  'off-centre': (point, centre) =>
    plus(scaledAbout(centre, 0.76, point), centre[0] < 45 ? [30, -30] : [-22, -18]),
  wide: ([x, y], centre) => plus(centre, [(x - centre[0]) * 1.2, (y - centre[1]) * 0.5]),
  tall: ([x, y], centre) => plus(centre, [(x - centre[0]) * 0.5, (y - centre[1]) * 1.15]),
  tilted: (point, centre) => turnedAbout(centre, 0.55, point),
}

const BACK: Partial<Record<Way, Point>> = { up: [0, 19], down: [0, -19], left: [19, 0], right: [-19, 0] }

const resized =
  (factor: number): One =>
  ({ whole }) =>
    whole.map((point) => scaledAbout(weightedMiddle(whole), factor, point))

/** Straight lines through so many of its points. */
const boxy =
  (corners: number): One =>
  ({ whole }) =>
    resample(resample(whole, corners), whole.length)

const ONE: Partial<Record<Fault, One>> = {
  short: resized(0.4),
  long: resized(1.8),
  misplaced: ({ whole }, way = 'up') => whole.map((point) => plus(point, BACK[way] ?? [0, 0])),
  'no-hook': ({ body }) => body,
  loop: ({ whole, knot }, way) =>
    whole.map((point, at) =>
      knot && at > knot.first && at <= knot.second
        ? scaledAbout(knot.at, way === 'larger' ? 0.4 : 2, point)
        : point,
    ),
  straight: ({ whole }) =>
    whole.map((point, at) => between(point, between(startOf(whole), endOf(whole), at / whole.length), 0.85)),
  pointed: boxy(3),
  slanted: ({ whole }) => whole.map((point) => turnedAbout(weightedMiddle(whole), 0.75, point)),
  'no-cross': ({ whole, crosses }, _, all) => {
    const legs = crosses.flatMap((other) =>
      crossingsOf(whole, all[other]?.whole ?? []).map(({ first }) => first),
    )
    const [before, after] = [whole.slice(0, Math.min(...legs) - 3), whole.slice(Math.max(...legs) + 5)]
    return [before, after, whole.slice(0, 3)].sort((a, b) => b.length - a.length)[0] ?? whole
  },
  shape: ({ whole }) => whole.map(([x, y], at) => [x + 9 * Math.sin(at / 5), y + 9 * Math.cos(at / 7)]),
}

/** The model with one fault put in, large enough for a small child to see. */
export function spoil(letter: Letter, { fault, stroke, way }: Tip): Polyline[] {
  const pattern = patternOf(letter)
  const centre = centreOf(pattern.map(({ whole }) => whole))
  return inSquare(
    pattern.map((each, at) => {
      const line = (at === stroke && ONE[fault]?.(each, way, pattern)) || each.whole
      return line.map((point) => WHOLE[fault]?.(point, centre) ?? point)
    }),
  )
}
