import { distance, type Point, type Polyline } from '../../geometry/point'
import { boundsOf, endOf, lengthOf, startOf } from '../../geometry/polyline'
import { baseOf, largeOf } from '../../kana/chart'
import { modelOf } from '../../kana/models'

const SHORT_BELOW = 31
const LONG_FROM = 100
/** A stroke is straight if its ends lie this share of its length apart. */
const STRAIGHT_FROM = 0.8
/** A level or upright stroke runs this many times further along its axis than across it. */
const ALONG_AXIS = 2.4
/** A stroke that ends with a hook (the left of は) is still upright if its bounds are this narrow. */
const NARROW = 3

export type StrokeShape =
  'crossbar' | 'upright' | 'slant' | 'curve' | 'long' | 'short' | 'tick' | 'ring' | 'only'
export type StrokePlace = 'top' | 'middle' | 'bottom' | 'left' | 'right'

/** What a parent would call a stroke. `place` is given where another stroke has the same shape. */
export interface StrokeName {
  readonly shape: StrokeShape
  readonly place: StrokePlace | null
}

export type Side = 'top' | 'bottom' | 'left' | 'right'

function shapeOf(line: Polyline): StrokeShape {
  const length = lengthOf(line)
  if (length >= LONG_FROM) return 'long'
  const { left, top, right, bottom } = boundsOf([line])
  const [width, height] = [right - left, bottom - top]
  const straight = distance(startOf(line), endOf(line)) >= STRAIGHT_FROM * length
  if (length < SHORT_BELOW) return 'short'
  if (width >= ALONG_AXIS * height) return 'crossbar'
  if (height >= (straight ? ALONG_AXIS : NARROW) * width) return 'upright'
  return straight ? 'slant' : 'curve'
}

function centreOf(line: Polyline): Point {
  const { left, top, right, bottom } = boundsOf([line])
  return [(left + right) / 2, (top + bottom) / 2]
}

function placeAmong(line: Polyline, alike: readonly Polyline[]): StrokePlace {
  const { left, top, right, bottom } = boundsOf([alike.map(centreOf)])
  const axis = right - left > bottom - top ? 0 : 1
  const before = alike.filter((other) => centreOf(other)[axis] < centreOf(line)[axis]).length
  if (before === 0) return axis === 0 ? 'left' : 'top'
  if (before === alike.length - 1) return axis === 0 ? 'right' : 'bottom'
  return 'middle'
}

/** A name for each stroke of a letter, in the taught order. No two are the same. */
export function strokeNames(kana: string): StrokeName[] {
  const letter = largeOf(kana)
  const lines = modelOf(letter).map(({ points }) => points)
  if (lines.length === 1) return [{ shape: 'only', place: null }]
  const body = modelOf(baseOf(letter)).length
  const mark: StrokeShape = lines.length - body === 1 ? 'ring' : 'tick'
  const shapes = lines.map((line, index) => (index < body ? shapeOf(line) : mark))
  return lines.map((line, index) => {
    const shape = shapes[index] ?? 'curve'
    const alike = lines.filter((_, other) => shapes[other] === shape)
    return { shape, place: alike.length > 1 ? placeAmong(line, alike) : null }
  })
}

/** Where a stroke starts, seen from where it ends. `null` for a ring, which ends where it starts. */
export function startingSide(kana: string, stroke: number): Side | null {
  const line = modelOf(largeOf(kana))[stroke]?.points ?? []
  const [[startX, startY], [endX, endY]] = [startOf(line), endOf(line)]
  if (distance(startOf(line), endOf(line)) <= lengthOf(line) / 10) return null
  if (Math.abs(endX - startX) > Math.abs(endY - startY)) return startX < endX ? 'left' : 'right'
  return startY < endY ? 'top' : 'bottom'
}
