import type { Ink } from './ink'
import type { Polyline } from './point'

/** A patch with less than this share of another's area lies within it, as an eye does in a face. */
const CLEARLY_SMALLER = 0.9

export function areaOf(outline: Polyline): number {
  const twice = outline.reduce((sum, [x, y], at) => {
    const [nextX, nextY] = outline[(at + 1) % outline.length] ?? [x, y]
    return sum + x * nextY - nextX * y
  }, 0)
  return Math.abs(twice) / 2
}

export const linesOf = (drawing: Ink): Ink => drawing.filter(({ fill }) => !fill)

/** Its patches of paint, the lowest first. A later one covers an earlier, unless that is clearly smaller. */
export function fillsOf(drawing: Ink): Ink {
  const layers: { patch: Ink[number]; area: number }[] = []
  for (const patch of drawing.filter(({ fill }) => fill)) {
    const area = areaOf(patch.points)
    let at = layers.length
    while (at > 0 && (layers[at - 1]?.area ?? 0) < area * CLEARLY_SMALLER) at--
    layers.splice(at, 0, { patch, area })
  }
  return layers.map(({ patch }) => patch)
}
