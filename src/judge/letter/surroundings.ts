import type { Bead } from '../beads'

const SECTORS = 12
/** Ink counts less and less beyond `REACH`, and within `NEAREST`, where its bearing is mostly wobble. */
const REACH = 0.5
const NEAREST = 0.3
const FARTHEST = 3 * REACH

/**
 * How much ink lies in each direction from a bead. Bending can slide a crossing off the end of a stroke, and
 * make ヌ of ス, but it cannot change this.
 */
export function surroundingsOf(bead: Bead, beads: readonly Bead[]): Float32Array {
  const sectors = new Float32Array(SECTORS)
  for (const other of beads) {
    const x = other.x - bead.x
    const y = other.y - bead.y
    const apart = Math.sqrt(x * x + y * y)
    if (apart > FARTHEST) continue
    const weight = Math.exp(-((apart / REACH) ** 2) / 2) * Math.min(1, apart / NEAREST)
    const bearing = ((Math.atan2(y, x) / Math.PI + 1) * SECTORS) / 2
    for (let sector = Math.floor(bearing); sector < bearing + 1; sector++) {
      const cell = sector % SECTORS
      sectors[cell] = (sectors[cell] ?? 0) + weight * (1 - Math.abs(bearing - sector))
    }
  }
  // The root makes some ink against none matter more than much against more.
  return sectors.map(Math.sqrt)
}

export function surroundingsDistance(a: Float32Array, b: Float32Array): number {
  let sum = 0
  for (let sector = 0; sector < SECTORS; sector++) sum += ((a[sector] ?? 0) - (b[sector] ?? 0)) ** 2
  return sum
}
