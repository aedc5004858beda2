import { clamp } from '../geometry/point'
import { lettersIn } from '../kana/chart'
import type { Thing } from './pages'
import type { Zone } from './places'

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
const LONGEST_ROW = 8
const WIDEST_LABEL = 2.2
const VISITOR_WIDTH = 2.5
const MARGIN = 0.12

export const unitFor = (widthPx: number, heightPx: number): number =>
  Math.max(SMALLEST_UNIT_PX, Math.sqrt((widthPx * heightPx) / CELLS))

/** A long word is broken into even rows. */
export function lettersInRow(text: string): number {
  const count = lettersIn(text).length
  return count > LONGEST_ROW ? Math.ceil(count / Math.ceil(count / LONGEST_ROW)) : count
}

/** A sign has no picture, so its letters are larger. */
export const labelWidth = ({ text, word, drawn }: Thing): number =>
  Math.min(WIDEST_LABEL, lettersInRow(text) * (word || drawn ? LETTER_WIDTH : SIGN_LETTER_WIDTH) + 0.16)

export function bodyOf(thing: Thing, zoom: number): Body {
  const { role, ways } = thing
  const size = ways.size * zoom
  if (role === 'visitor') return { size: ways.size, width: VISITOR_WIDTH }
  // What she has written should stand out from what she has not.
  if (role === 'silhouette') return { size: 1, width: 1.1 }
  return { size, width: Math.max(size, labelWidth(thing)) }
}

export const gap = (a: Spot, b: Spot): number => Math.hypot(a.x - b.x, a.y - b.y)

/** The nearest spot to `wanted` that is in the zone, on the screen, and clear of the buttons and her wrist. */
export function spotWithin(bounds: GardenBounds, zone: Zone, body: Body, wanted: Spot): Spot {
  const half = body.width / 2 + MARGIN
  const x = clamp(clamp(wanted.x, zone.left * bounds.w, zone.right * bounds.w), half, bounds.w - half)
  const underButtons = x - half < bounds.bar.left || x + half > bounds.bar.right
  const highest = (underButtons ? bounds.bar.bottom : MARGIN) + body.size
  const y = clamp(wanted.y, zone.top * bounds.h, zone.bottom * bounds.h)
  return { x, y: clamp(y, highest, bounds.floor - LABEL_HEIGHT) }
}

/** How far apart two bodies are: below 1 they overlap, and 0 is one on top of the other. */
export function clearance(a: Body, at: Spot, b: Body, other: Spot): number {
  const across = Math.abs(at.x - other.x) / ((a.width + b.width) / 2)
  const down = Math.abs(at.y - other.y) / ((at.y > other.y ? a.size : b.size) + LABEL_HEIGHT)
  return Math.max(across, down)
}
