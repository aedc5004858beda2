import { shuffled, type Chance } from '../../geometry/chance'
import type { Point } from '../../geometry/point'
import { respace } from '../../geometry/polyline'
import type { Shape } from './families'

const SIDE = 3
const [FIRST, APART] = [22, 32.5]
/** A way home through fewer or more cells than this has no turns to speak of, or no dead end. */
const CELLS = { least: 5, most: 7 }

const placeOf = (cell: number): Point => [
  FIRST + APART * (cell % SIDE),
  FIRST + APART * Math.floor(cell / SIDE),
]

const neighboursOf = (cell: number): number[] =>
  [cell - SIDE, cell + SIDE, cell % SIDE > 0 ? cell - 1 : -1, cell % SIDE < SIDE - 1 ? cell + 1 : -1].filter(
    (other) => other >= 0 && other < SIDE * SIDE,
  )

/** For each cell, the way to it from the top left. */
function waysThrough(chance: Chance): number[][] {
  const ways = new Map<number, number[]>()
  function visit(cell: number, before: number[]): void {
    if (ways.has(cell)) return
    ways.set(cell, [...before, cell])
    for (const next of shuffled(neighboursOf(cell), chance)) visit(next, [...before, cell])
  }
  visit(0, [])
  return [...ways.values()]
}

/** Three cells by three, with one way home. */
export function mazeOf(chance: Chance): Shape {
  const ways = waysThrough(chance)
  const isBranch = (way: number[]): boolean =>
    !ways.some((other) => other[way.length - 1] === way[way.length - 1] && other.length > way.length)
  const home = ways.find((way) => way.length >= CELLS.least && way.length <= CELLS.most && isBranch(way))
  if (!home) return mazeOf(chance)
  const others = ways.filter((way) => !home.includes(way[way.length - 1] ?? 0))
  return {
    guides: [respace(home.map(placeOf), 1)],
    deadEnds: others.map((way) => way.slice(-2).map(placeOf)),
  }
}
