import { gapBetween, type Bead } from '../beads'

/** Strokes nearer than this look joined. */
const JOINED = 0.3

/** How many separate parts a drawing has: three for ツ, and one for フ, however often she lifted. */
export function islandsIn(strokes: readonly (readonly Bead[])[]): number {
  let islands: (readonly Bead[])[] = []
  for (const stroke of strokes) {
    const met = islands.filter((island) => island.some((a) => stroke.some((b) => gapBetween(a, b) < JOINED)))
    islands = [...islands.filter((island) => !met.includes(island)), [stroke, ...met].flat()]
  }
  return islands.length
}
