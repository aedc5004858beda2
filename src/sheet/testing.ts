import type { InkStroke } from '../geometry/ink'
import { BOX, type Point, type Polyline } from '../geometry/point'
import { modelOf } from '../kana/models'
import { blankSheet, settled, withStroke, type Sheet } from './sheet'

export const strokeOf = (points: Polyline): InkStroke => ({ points, times: [], crayon: 'blue' })
export const inkOf = (kana: string): InkStroke[] => modelOf(kana).map(({ points }) => strokeOf(points))

// prettier-ignore
export const SCRIBBLE = strokeOf([[10, 10], [90, 20], [12, 40], [95, 50], [10, 70], [90, 95], [50, 10], [20, 90], [80, 10], [60, 95]])

export const BLANK = blankSheet(12, ['hiragana'])

/** Writes each letter where it is due, and pauses. `?` is a scribble. */
export const sheetWith = (text: string, from: Sheet = BLANK): Sheet =>
  [...text].reduce((sheet, kana) => {
    const strokes = kana === '?' ? [SCRIBBLE] : inkOf(kana)
    return settled(strokes.reduce((each, stroke) => withStroke(each, sheet.due ?? 0, stroke), sheet))
  }, from)

/** Made-up scribbles about a middle, `wide` and `high` in the units of a square's box. */
const SCRIBBLES = {
  loops: (t: number) => [
    Math.cos(t * 34) * (0.7 + 0.3 * Math.sin(t * 9)),
    Math.sin(t * 34) * (0.6 + 0.4 * t),
  ],
  zigzag: (t: number) => [2 * t - 1, (2 / Math.PI) * Math.asin(Math.sin(t * 36))],
  tangle: (t: number) => [Math.sin(t * 19 + Math.sin(t * 7)), Math.sin(t * 31) * Math.cos(t * 5)],
} as const

export const scribbleOf = (
  kind: keyof typeof SCRIBBLES,
  wide: number,
  high: number,
  [x, y]: Point = [BOX / 2, BOX / 2],
): Polyline =>
  Array.from({ length: 160 }, (_, at): Point => {
    const [across = 0, down = 0] = SCRIBBLES[kind](at / 159)
    return [x + (across * wide) / 2, y + (down * high) / 2]
  })
