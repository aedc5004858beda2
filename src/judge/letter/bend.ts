import type { Bead } from '../beads'
import { SHAPE_SPACING } from './shape'
import type { TraitBead } from './traits'
import type { Wire } from './wire'

/** A bead of the wire where it has been pulled to. `miss` is how badly its best match in the ink fits. */
interface Bent extends Bead {
  readonly home: TraitBead
  match: Pair | undefined
  miss: number
  pullX: number
  pullY: number
  pulls: number
}

/** A bead of ink, with the bead of the wire that matches it best. */
export interface Pair {
  readonly ink: TraitBead
  wire: Bent
  miss: number
}

export interface Fit {
  readonly bent: readonly Bent[]
  /** One for each bead of ink, in the order drawn. */
  readonly pairs: readonly Pair[]
}

const ROUNDS = 4
/** A miss is a squared distance, plus this much for lying crosswise. Which way a line runs does not count. */
const CROSSWISE = 0.22
const STIFFNESS = 0.1

/** Bends a model smoothly onto the ink, whatever order and direction the ink was drawn in. */
export function bend(wire: Wire, ink: readonly TraitBead[]): Fit {
  const bent = wire.beads.map((home): Bent => {
    const { x, y, dx, dy } = home
    return { x, y, dx, dy, home, match: undefined, miss: Infinity, pullX: 0, pullY: 0, pulls: 0 }
  })
  const [first] = bent
  if (!first) return { bent, pairs: [] }
  const pairs = ink.map((bead) => ({ ink: bead, wire: first, miss: Infinity }))
  attract(bent, pairs)
  for (let round = 0; round < ROUNDS; round++) {
    move(bent, wire.ties)
    turn(bent)
    attract(bent, pairs)
  }
  return { bent, pairs }
}

/** Each bead of the wire is pulled by its best match in the ink, and by all ink whose best match it is. */
function attract(bent: readonly Bent[], pairs: readonly Pair[]): void {
  for (const pair of pairs) pair.miss = Infinity
  for (const bead of bent) {
    const { x, y, dx, dy } = bead
    let match: Pair | undefined
    let least = Infinity
    for (const pair of pairs) {
      const { ink } = pair
      const across = dx * ink.dy - dy * ink.dx
      const miss = (ink.x - x) * (ink.x - x) + (ink.y - y) * (ink.y - y) + CROSSWISE * across * across
      if (miss < least) {
        least = miss
        match = pair
      }
      if (miss < pair.miss) {
        pair.miss = miss
        pair.wire = bead
      }
    }
    const target = match?.ink ?? bead
    bead.match = match
    bead.miss = least
    bead.pullX = target.x - x
    bead.pullY = target.y - y
    bead.pulls = 1
  }
  for (const { ink, wire } of pairs) {
    wire.pullX += ink.x - wire.x
    wire.pullY += ink.y - wire.y
    wire.pulls++
  }
}

function move(bent: readonly Bent[], ties: Float32Array): void {
  let cell = 0
  for (const bead of bent) {
    let x = 0
    let y = 0
    let weight = STIFFNESS
    for (const other of bent) {
      const tie = ties[cell++] ?? 0
      x += tie * other.pullX
      y += tie * other.pullY
      weight += tie * other.pulls
    }
    bead.x += x / weight
    bead.y += y / weight
  }
}

/** Turns each bead by how its neighbours have moved. Their places alone would round off the corners. */
function turn(bent: readonly Bent[]): void {
  const beside = (bead: Bent, step: number): Bent => {
    const next = bent[Math.max(0, bead.home.number + step)]
    return next?.home.stroke === bead.home.stroke ? next : bead
  }
  for (const bead of bent) {
    const before = beside(bead, -1)
    const after = beside(bead, 1)
    const apart = (after.home.number - before.home.number) * SHAPE_SPACING
    const dx = bead.home.dx + (after.x - after.home.x - (before.x - before.home.x)) / apart
    const dy = bead.home.dy + (after.y - after.home.y - (before.y - before.home.y)) / apart
    const length = Math.sqrt(dx * dx + dy * dy) || 1
    bead.dx = dx / length
    bead.dy = dy / length
  }
}
