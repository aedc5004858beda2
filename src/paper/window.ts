import type { InkStroke } from '../geometry/ink'
import { BOX, type Point } from '../geometry/point'

/** The squares that are on the glass. As she fills them, her letters move along to make room. */
export interface Window {
  readonly columns: number
  readonly rows: number
}

/** In CSS px, with the gap beside it. A phone has to do with less. */
const LEAST_PITCH = 214
const TWO_ROWS_FROM_HEIGHT = 740

export function windowFor(width: number, height: number, severalRows: boolean): Window {
  const pitch = Math.min(LEAST_PITCH, height / 2)
  const tall = height >= TWO_ROWS_FROM_HEIGHT
  return { columns: Math.max(2, Math.floor(width / pitch)), rows: severalRows && tall ? 2 : 1 }
}

/** The first square to show, so that `due` and the square before it are in view and as little moves as can. */
export function firstShown(first: number, due: number, { columns, rows }: Window, writing = false): number {
  if (writing && due >= first && due < first + columns * rows) return first
  const step = rows === 1 ? 1 : columns
  const lineOf = (at: number): number => Math.floor(at / step)
  const lines = (columns * rows) / step
  return step * Math.max(0, lineOf(due) - lines + 1, Math.min(lineOf(first), lineOf(due - 1)))
}

/** Where a square lies, in the units of the stroke that is drawn over it. */
export interface Place {
  readonly at: number
  readonly x: number
  readonly y: number
  readonly side: number
}

/** ゛ is often put outside the square, so the one that she last wrote in reaches this share further. */
const REACH = 0.22

/** The square that a stroke was meant for, and the stroke in that square's own box. */
export function landing(
  stroke: InkStroke,
  places: readonly Place[],
  last: number | null,
): { at: number; stroke: InkStroke } | undefined {
  const middle = (axis: 0 | 1): number =>
    stroke.points.reduce((sum, point) => sum + point[axis], 0) / stroke.points.length
  const [midX, midY] = [middle(0), middle(1)]
  const away = ({ at, x, y, side }: Place): number =>
    Math.max(Math.abs(midX - x - side / 2), Math.abs(midY - y - side / 2)) / side - (at === last ? REACH : 0)
  const [place] = [...places].sort((a, b) => away(a) - away(b))
  if (!place) return undefined
  const scale = BOX / place.side
  const points = stroke.points.map(([x, y]): Point => [(x - place.x) * scale, (y - place.y) * scale])
  return { at: place.at, stroke: { ...stroke, points } }
}
