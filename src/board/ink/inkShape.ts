import { getStroke } from 'perfect-freehand'
import { BRUSH_THINNING } from '../../geometry/brushOutline'
import type { Pixel } from '../../geometry/point'

const INK_WIDTH = 30
/** On a board narrower than this, in CSS px, the ink narrows with it. */
const FULL_WIDTH_BOARD = 450
/**
 * perfect-freehand ends an outline with these, and they stick out on each side. It documents neither that nor any
 * way to leave a cap out, so package.json pins its version. inkShape.test.ts fails on one that differs.
 */
const FLAT_CAP_POINTS = 4

export interface Nib extends Pixel {
  /** Only a brush has one. */
  readonly pressure: number | undefined
}

export const inkWidthOn = (boardSide: number): number => INK_WIDTH * Math.min(1, boardSide / FULL_WIDTH_BOARD)

export const radiusOf = ({ pressure = 0.5 }: Nib, width: number): number =>
  width * (0.5 + BRUSH_THINNING * (pressure - 0.5))

/**
 * The outline of the ink that a move adds: round at the fingertip, with no cap at its start, where there is ink already.
 * Until she lifts, perfect-freehand gets one segment at a time, since a whole stroke would cost more with each move.
 */
export function segmentOutline(from: Nib, to: Nib, width: number): number[][] {
  const { pressure: before = 0.5 } = from
  const { pressure: after = 0.5 } = to
  const points = [
    [from.x, from.y, before],
    // Given only two points, the library drops their pressures.
    [(from.x + to.x) / 2, (from.y + to.y) / 2, (before + after) / 2],
    [to.x, to.y, after],
  ]
  const outline = getStroke(points, {
    size: width,
    thinning: BRUSH_THINNING,
    streamline: 0,
    smoothing: 0,
    simulatePressure: false,
    last: true,
    start: { cap: false },
  })
  return outline.slice(0, -FLAT_CAP_POINTS)
}
