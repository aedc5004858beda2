import { CRAYONS, type Ink, type InkStroke } from '../../geometry/ink'
import { clamp, distance, type Point } from '../../geometry/point'

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_'
/** The upper half of the digits says that more of the same number follow. */
const BASE = DIGITS.length / 2
const LARGEST = 10_000_000

/** What x, y, time and pressure are multiplied by before rounding. A tenth of the box's unit is under a pixel. */
const SCALES = [10, 10, 1, 50]

const FINEST_SPACING = 0.25
const COARSEST_SPACING = 8
const SPACING_GROWTH = 1.3

/** Strokes apart by spaces; each is its crayon, `:` or, with pressures, `*`, and its digits. */
export const PACKED_INK = /^[\w*: -]*$/

function packNumber(value: number): string {
  let rest = value < 0 ? -2 * value - 1 : 2 * value
  let text = ''
  for (; rest >= BASE; rest = Math.floor(rest / BASE)) text += DIGITS.charAt(BASE + (rest % BASE))
  return text + DIGITS.charAt(rest)
}

function unpackNumbers(text: string): number[] {
  const numbers: number[] = []
  let sum = 0
  let weight = 1
  for (const letter of text) {
    const digit = DIGITS.indexOf(letter)
    sum += (digit % BASE) * weight
    weight *= BASE
    if (digit >= BASE) continue
    numbers.push(clamp(sum % 2 === 1 ? -(sum + 1) / 2 : sum / 2, -2 * LARGEST, 2 * LARGEST) || 0)
    sum = 0
    weight = 1
  }
  return numbers
}

/** Each point is written as its difference from the last. One within `spacing` of it is left out. */
function packStroke({ points, times, pressures, crayon }: InkStroke, spacing: number): string {
  let text = crayon + (pressures ? '*' : ':')
  let kept: Point | undefined
  let last: number[] = []
  points.forEach((point, at) => {
    if (kept && at < points.length - 1 && distance(kept, point) < spacing) return
    const values = [...point, times[at], ...(pressures ? [pressures[at]] : [])]
    const whole = values.map((value, part) =>
      clamp(Math.round((value || 0) * (SCALES[part] ?? 1)), -LARGEST, LARGEST),
    )
    text += whole.map((value, part) => packNumber(value - (last[part] ?? 0))).join('')
    kept = point
    last = whole
  })
  return text
}

function unpackStroke(text: string): InkStroke[] {
  const [, name, mark, digits = ''] = /^([a-z]+)([:*])([\w-]+)$/.exec(text) ?? []
  const numbers = unpackNumbers(digits)
  const width = mark === '*' ? 4 : 3
  const count = Math.floor(numbers.length / width)
  const [xs = [], ys = [], times = [], pressures] = SCALES.slice(0, width).map((scale, part) => {
    let sum = 0
    return Array.from({ length: count }, (_, at) => (sum += numbers[at * width + part] ?? 0) / scale)
  })
  const points = xs.map((x, at): Point => [x, ys[at] ?? 0])
  const crayon = CRAYONS.find((each) => each === name) ?? CRAYONS[0]
  return count === 0 ? [] : [{ points, times, ...(pressures && { pressures }), crayon }]
}

/** Ink as ASCII of at most `size` characters: thinned if it must be, and only then cut short. */
export function packInk(ink: Ink, size: number): string {
  const packAt = (spacing: number) => ink.map((stroke) => packStroke(stroke, spacing)).join(' ')
  let text = packAt(0)
  for (let gap = FINEST_SPACING; text.length > size && gap < COARSEST_SPACING; gap *= SPACING_GROWTH) {
    text = packAt(gap)
  }
  return text.slice(0, size)
}

export const unpackInk = (text: string): Ink => text.split(' ').flatMap(unpackStroke)

/** Letters that together, with a comma after each, take at most `size` characters, and none more than `most`. */
export const packLetters = (inks: readonly Ink[], size: number, most = size): string[] =>
  inks.map((ink) => packInk(ink, Math.min(most, Math.floor(size / inks.length) - 1)))

/** Whether it can be saved whole, if thinned. */
export const fitsIn = (ink: Ink, size: number): boolean => packInk(ink, size).length < size
