import { between, BOX, clamp, distance, type Point, type Polyline } from '../../geometry/point'
import { endOf } from '../../geometry/polyline'

/** In units: half of the word's width and of its height, and how far from its sign it may stand. */
const HALF_WORD = [8, 4] as const
const REACHES = [8, 12, 16]
const DIRECTIONS = 12
const ENOUGH_ROOM = 7
const NEARNESS_WEIGHT = 0.1

/** The way that a stroke's ending points, in degrees, and a place for its word that is clear of that and of the guide. */
export function placesFor(lines: readonly Polyline[], line: Polyline): { turn: number; word: Point } {
  const [from, end] = [endOf(line.slice(0, -3)), endOf(line)]
  const sign = [2.5, 3.5, 5].map((share) => between(from, end, share))
  const [x, y] = sign[0] ?? end
  const taken = [...lines.flat().filter((_, at) => at % 3 === 0), ...sign]
  const roomAt = ([across, down]: Point): number =>
    Math.min(
      ENOUGH_ROOM,
      ...[-5, 0, 5].flatMap((aside) => taken.map((point) => distance(point, [across + aside, down]))),
    )
  const [best] = REACHES.flatMap((reach) =>
    Array.from({ length: DIRECTIONS }, (_, step) => {
      const angle = (2 * Math.PI * step) / DIRECTIONS
      const word: Point = [
        clamp(x + reach * Math.cos(angle), HALF_WORD[0], BOX - HALF_WORD[0]),
        clamp(y + reach * Math.sin(angle), HALF_WORD[1], BOX - HALF_WORD[1]),
      ]
      return { word, score: roomAt(word) - reach * NEARNESS_WEIGHT }
    }),
  ).sort((a, b) => b.score - a.score)
  return { turn: (Math.atan2(end[1] - from[1], end[0] - from[0]) * 180) / Math.PI, word: best?.word ?? end }
}
