import { agreement, gapBetween, NO_BEAD, type Bead } from '../beads'

/** An ink bead, the guide bead it belongs to, and that bead's number. */
export interface Link {
  readonly ink: Bead
  readonly guide: Bead
  readonly at: number
}

/** Running at right angles to the guide costs as much as lying this far from it. */
const TURN_COST = 5
const LATE_COST = 2

/**
 * Dynamic time warping with open ends: links all of the ink, in order, to a stretch of the guide.
 * The stretch may begin at any of the first `free` beads, and later than that at a price.
 */
export function align(ink: readonly Bead[], guide: readonly Bead[], free: number): Link[] {
  const width = guide.length + 1
  const totals = new Float32Array((ink.length + 1) * width).fill(Infinity)
  const total = (cell: number): number => totals[cell] ?? Infinity
  for (let late = 0; late < width; late++) totals[late] = Math.max(0, late - free) * LATE_COST
  let cell = width
  for (const bead of ink) {
    for (const target of guide) {
      cell++
      const cost = gapBetween(bead, target) + TURN_COST * (1 - agreement(bead, target))
      totals[cell] = cost + Math.min(total(cell - width - 1), total(cell - width), total(cell - 1))
    }
    cell++
  }

  cell = ink.length * width + 1
  for (let end = cell; end < totals.length; end++) if (total(end) <= total(cell)) cell = end

  const links: Link[] = []
  while (cell > width) {
    const at = (cell % width) - 1
    links.push({ ink: ink[Math.floor(cell / width) - 1] ?? NO_BEAD, guide: guide[at] ?? NO_BEAD, at })
    const [both, inkOnly, guideOnly] = [total(cell - width - 1), total(cell - width), total(cell - 1)]
    cell -= both <= inkOnly && both <= guideOnly ? width + 1 : inkOnly <= guideOnly ? width : 1
  }
  return links.reverse()
}
