import type { Ink } from '../geometry/ink'
import { BOX } from '../geometry/point'
import { boundsOf } from '../geometry/polyline'

/** The width of the paper left round a drawing's lines, in its own box. */
export const CUT_OUT = 9
const LEAST_SIDE = 36

/** The square that just holds a drawing, which stands on its lower edge. */
export function frameOf(drawing: Ink): { x: number; y: number; side: number } {
  const bounds = boundsOf(drawing.map(({ points }) => points))
  const margin = CUT_OUT / 2
  const [left, right] = [Math.min(bounds.left, BOX) - margin, Math.max(bounds.right, 0) + margin]
  const [top, bottom] = [Math.min(bounds.top, BOX) - margin, Math.max(bounds.bottom, 0) + margin]
  const side = Math.max(LEAST_SIDE, right - left, bottom - top)
  return { x: (left + right - side) / 2, y: bottom - side, side }
}
