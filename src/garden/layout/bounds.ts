import { clamp } from '../../geometry/point'
import { lettersIn } from '../../kana/chart'
import { LARGEST_SIDE, LEAST_TAPPABLE } from '../../stage/scale'
import { spellingOf } from '../../words/word'
import type { Zone } from '../places/places'
import type { Thing } from '../things/thing'

/** Where a thing's feet are. The unit is the height of an ordinary thing, never a pixel. */
export interface Spot {
  x: number
  y: number
}

/** The screen, in those units. */
export interface GardenBounds {
  readonly w: number
  readonly h: number
  /** Nothing to tap goes below this, where her wrist rests. */
  readonly floor: number
  /** Buttons fill the top corners down to `bottom`, and leave free the stretch from `left` to `right`. */
  readonly bar: { readonly left: number; readonly right: number; readonly bottom: number }
}

/** The room that a thing takes: its picture above its feet, and its label below. */
export interface Body {
  readonly size: number
  readonly width: number
}

/** Every screen holds about this many things' worth of area, so a page looks as full on a phone as on a tablet. */
const CELLS = 100
const SMALLEST_UNIT_PX = 58
export const LABEL_HEIGHT = 0.36
const LETTER_WIDTH = 0.28
const SIGN_LETTER_WIDTH = 0.42
const LONGEST_ROW = 10
const WIDEST_LABEL = 2.5
const VISITOR: Body = { size: 1.25, width: 2.5 }
const MARGIN = 0.12
/** The doll's tags stand in a column on each side of it, and it grows as tall as they are. */
export const DOLL = { leastSize: 1.7, slimness: 0.67, widest: 2.1, tagHeight: 0.6, tagPicture: 0.44 }
/** The buttons may push a thing this far below its zone. */
const SAG = 0.5
const BUBBLE_HEIGHT = 0.8

export const unitFor = (widthPx: number, heightPx: number): number =>
  Math.max(SMALLEST_UNIT_PX, Math.sqrt((widthPx * heightPx) / CELLS))

/** A long word is broken into even rows. */
export function lettersInRow(text: string): number {
  const count = lettersIn(spellingOf(text)).length
  return count > LONGEST_ROW ? Math.ceil(count / Math.ceil(count / LONGEST_ROW)) : count
}

/** A sign has no picture, so its letters are larger. */
export const labelWidth = (text: string, isSign = false): number =>
  Math.min(WIDEST_LABEL, lettersInRow(text) * (isSign ? SIGN_LETTER_WIDTH : LETTER_WIDTH) + 0.16)

export const dollWidth = (size: number): number => Math.min(DOLL.widest, size * DOLL.slimness)

/** The side of its picture, which for a small thing is less than the square that takes her taps. A sign has one size. */
export const pictureSize = ({ figure }: Thing, zoom: number): number =>
  Math.min(LARGEST_SIDE, (figure.isUndrawn ? 1 : figure.side) * zoom)

export function bodyOf(thing: Thing, zoom: number): Body {
  const { role, text, parts, figure } = thing
  if (parts) {
    const size = Math.max(DOLL.leastSize, Math.ceil(parts.length / 2) * DOLL.tagHeight)
    const tag = DOLL.tagPicture + Math.max(...parts.map((text) => labelWidth(text)))
    return { size, width: dollWidth(size) + 2 * tag }
  }
  if (role === 'visitor') return VISITOR
  // What she has written should stand out from what she has not.
  if (role === 'silhouette') return { size: 1, width: 1.1 }
  const size = Math.max(LEAST_TAPPABLE, pictureSize(thing, zoom))
  return { size, width: Math.max(size, labelWidth(text, figure.isUndrawn)) }
}

export const gap = (a: Spot, b: Spot): number => Math.hypot(a.x - b.x, a.y - b.y)

/** The nearest spot to `wanted` that is in the zone, on the screen, and clear of the buttons and her wrist. */
export function spotWithin(bounds: GardenBounds, zone: Zone, body: Body, wanted: Spot): Spot {
  const half = body.width / 2 + MARGIN
  const { left, right, bottom } = bounds.bar
  // On a short screen the buttons hide the corners of the sky, and a bird below them would be on the ground.
  const keepsBetween = bottom + body.size > zone.bottom * bounds.h + SAG && right - left > 2 * half
  const [first, last] = keepsBetween ? [left + half, right - half] : [half, bounds.w - half]
  const x = clamp(clamp(wanted.x, zone.left * bounds.w, zone.right * bounds.w), first, last)
  const underButtons = !keepsBetween && (x - half < left || x + half > right)
  const highest = (underButtons ? bottom : MARGIN) + body.size
  const y = clamp(wanted.y, zone.top * bounds.h, zone.bottom * bounds.h)
  return { x, y: clamp(y, highest, bounds.floor - LABEL_HEIGHT) }
}

/** Where the tail of a thing's speech bubble points: over its head, or under its label if the bubble would be hidden there. */
export function bubbleSpot({ bar }: GardenBounds, { x, y, size }: Body & Spot): Spot & { below: boolean } {
  const ceiling = x - WIDEST_LABEL / 2 < bar.left || x + WIDEST_LABEL / 2 > bar.right ? bar.bottom : 0
  const below = y - size - BUBBLE_HEIGHT < ceiling
  return { x, y: below ? y + LABEL_HEIGHT : y - size, below }
}

/** How far apart two bodies are: below 1 they overlap, and 0 is one on top of the other. */
export function clearance(a: Body, at: Spot, b: Body, other: Spot): number {
  const across = Math.abs(at.x - other.x) / ((a.width + b.width) / 2)
  const down = Math.abs(at.y - other.y) / ((at.y > other.y ? a.size : b.size) + LABEL_HEIGHT)
  return Math.max(across, down)
}
