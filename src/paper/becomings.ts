// What a scribble turns into, by its shape.
import type { Ink } from '../geometry/ink'
import { BOX, type Point } from '../geometry/point'
import { boundsOf } from '../geometry/polyline'
import { sum } from '../judge/stats'
import { turningOf } from '../sheet/isScribble'

/** For each shape, what it may become. Each is a picture word, which the snail says. */
export const BECOMINGS = {
  loops: ['けいと', 'ひつじ', 'ふうせん', 'かたつむり', 'ライオン'],
  zigzag: ['はりねずみ', 'かに', 'とり', 'ロケット'],
  long: ['へび', 'ラーメン', 'でんしゃ', 'さかな', 'いもむし'],
  tangle: ['おばけ', 'ラーメン', 'たこ', 'とりのす', 'けいと', 'うさぎ'],
} as const

export type ScribbleShape = keyof typeof BECOMINGS
export type Becoming = (typeof BECOMINGS)[ScribbleShape][number]

/** So many times as wide as high is long. Of all its turning, so much is to one side in loops, or corners in a zigzag. */
const LONG = 2.4
const ONE_WAY = 0.6
const CORNERS = 0.55

/** The ink in a box of its own, as large as fits and standing on the lower edge. */
function boxed(ink: Ink): Ink {
  const { left, top, right, bottom } = boundsOf(ink.map(({ points }) => points))
  const scale = BOX / Math.max(1, right - left, bottom - top)
  const place = ([x, y]: Point): Point => [
    BOX / 2 + (x - (left + right) / 2) * scale,
    BOX + (y - bottom) * scale,
  ]
  return ink.map((stroke) => ({ ...stroke, points: stroke.points.map(place) }))
}

export function shapeOfScribble(ink: Ink): ScribbleShape {
  const { left, top, right, bottom } = boundsOf(ink.map(({ points }) => points))
  if (right - left > LONG * (bottom - top)) return 'long'
  // Twice the size, so that small loops are not taken for corners.
  const turnings = boxed(ink).map(({ points }) => turningOf(points.map(([x, y]) => [2 * x, 2 * y])))
  const all = sum(turnings.map((each) => each.all))
  if (sum(turnings.map(({ corners }) => corners)) > CORNERS * all) return 'zigzag'
  return all > 2 && sum(turnings.map(({ net }) => net)) > ONE_WAY * all ? 'loops' : 'tangle'
}

/** Of those that suit its shape, the one that she has not seen for longest. `seen` has the latest last. */
export function becomingOf(shape: ScribbleShape, seen: readonly Becoming[], first: number): Becoming {
  const all: readonly Becoming[] = BECOMINGS[shape]
  const start = Math.floor(first * all.length)
  return [...all.slice(start), ...all.slice(0, start)].reduce((best, each) =>
    seen.lastIndexOf(each) < seen.lastIndexOf(best) ? each : best,
  )
}
