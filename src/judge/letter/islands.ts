import { gapBetween, type Bead } from '../beads'

/** Strokes nearer than this look joined. */
const JOINED = 0.3

/** For each stroke, which separate part of the drawing it is in. ツ has three, and フ one however often she lifted. */
export function islandsOf(strokes: readonly (readonly Bead[])[]): number[] {
  let islands: number[] = []
  for (const [at, stroke] of strokes.entries()) {
    const met = islands.filter((_, other) =>
      strokes[other]?.some((a) => stroke.some((b) => gapBetween(a, b) < JOINED)),
    )
    islands = [...islands.map((island) => (met.includes(island) ? at : island)), at]
  }
  return islands
}
