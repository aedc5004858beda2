import type { Ink } from '../geometry/ink'
import { BOX } from '../geometry/point'

/** The width of the paper left round a drawing's lines, in its own box. */
export const CUT_OUT = 9
const LEAST_SIDE = 36

/** The square that just holds a drawing, which stands on its lower edge. */
export function frameOf(drawing: Ink): { x: number; y: number; side: number } {
  const span = (axis: 0 | 1): [number, number] => {
    const values = drawing.flatMap(({ points }) => points.map((point) => point[axis]))
    const low = values.reduce((a, b) => Math.min(a, b), BOX)
    return [low - CUT_OUT / 2, values.reduce((a, b) => Math.max(a, b), 0) + CUT_OUT / 2]
  }
  const [[left, right], [top, bottom]] = [span(0), span(1)]
  const side = Math.max(LEAST_SIDE, right - left, bottom - top)
  return { x: (left + right - side) / 2, y: bottom - side, side }
}
