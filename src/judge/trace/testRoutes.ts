// Made-up ways of going about a letter, for the tests and the benchmark. The app does not import it.
import type { Chance } from '../../geometry/chance'
import { distance, type Point, type Polyline } from '../../geometry/point'
import { respace } from '../../geometry/polyline'
import { backwards, part, shifted, within, wobbled } from '../testChild'

/** From a letter's strokes to the lines that she draws, one for each time that her finger is down. */
type Route = (strokes: readonly Polyline[]) => Polyline[]

/** Model strokes have a point at each unit. */
export const dashes = (line: Polyline, dash: number, gap: number): Polyline[] =>
  Array.from({ length: Math.ceil((line.length - 1) / (dash + gap)) }, (_, index) =>
    line.slice(index * (dash + gap), index * (dash + gap) + dash + 1),
  )

export const ROUTES: Record<string, Route> = {
  'draws from both ends to the middle': (strokes) =>
    strokes.flatMap((line) => [part(line, 0, 0.5), backwards(part(line, 0.5, 1))]),
  'starts a third of the way in, then fills in the start': (strokes) =>
    strokes.flatMap((line) => [part(line, 1 / 3, 1), part(line, 0, 1 / 3)]),
  'goes along a stroke and back without lifting': (strokes) =>
    strokes.map((line) => [...line, ...backwards(line)]),
  'does not lift between the first two strokes': ([first = [], second = [], ...rest]) => [
    [...first, ...second],
    ...rest,
  ],
  'goes over a finished stroke again': (strokes) => strokes.flatMap((line) => [line, line]),
  'draws in short dashes': (strokes) => strokes.flatMap((line) => dashes(line, 7, 3)),
  'never lifts at all': (strokes) => [strokes.flat()],
  'starts every stroke, and then finishes them from the last': (strokes) => [
    ...strokes.map((line) => part(line, 0, 0.5)),
    ...strokes.map((line) => part(line, 0.5, 1)).reverse(),
  ],
}

/** With wobble, a drift of the whole letter, and a little more for each line. A clumsiness of 1 is careful. */
export function unsteady(lines: readonly Polyline[], chance: Chance, clumsiness = 1): Polyline[] {
  const [right, down] = [within(2 * clumsiness, chance), within(2 * clumsiness, chance)]
  return lines.map((line) =>
    shifted(
      wobbled(line, 1.5 * clumsiness, chance),
      right + within(clumsiness, chance),
      down + within(clumsiness, chance),
    ),
  )
}

/** From side to side of the line, `reach` out each way, crossing it every `stride`. */
export function zigzag(line: Polyline, reach: number, stride: number): Polyline {
  return respace(line, stride).map(([x, y], index, all): Point => {
    const [before = [x, y], after = [x, y]] = [all[index - 1], all[index + 1]]
    const side = (index % 2 ? reach : -reach) / (distance(before, after) || 1)
    return [x - (after[1] - before[1]) * side, y + (after[0] - before[0]) * side]
  })
}

/** Along the line by going `forth`, and `back` again, over and over. */
export function scrubbed(line: Polyline, forth: number, back: number): Polyline {
  const points: Point[] = []
  for (let at = 0; at + back < line.length; at += forth - back) {
    const stretch = line.slice(at, at + forth)
    points.push(...stretch, ...backwards(stretch).slice(0, back))
  }
  return points
}

/** The line with its smallest loop cut out. */
export function withoutKnot(line: Polyline, apart: number): Polyline {
  for (let length = Math.round(apart * 20); length < line.length; length++) {
    const from = line.findIndex((point, at) => {
      const later = line[at + length]
      return later && distance(point, later) < apart
    })
    if (from >= 0) return [...line.slice(0, from), ...line.slice(from + length)]
  }
  throw new Error('The line has no knot.')
}
