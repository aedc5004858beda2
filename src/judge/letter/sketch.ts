import type { Shape } from './shape'

const DIRECTIONS = 4
const CELLS = 9
const CELL_SIDE = 0.4
const BLUR = 0.28

const CENTRES = Array.from({ length: CELLS }, (_, cell) => (cell - (CELLS - 1) / 2) * CELL_SIDE)
const blurred = (place: number): number[] =>
  CENTRES.map((centre) => Math.exp(-(((centre - place) / BLUR) ** 2) / 2))

/** How much ink lies in each of four directions, blurred onto a coarse grid. It is cheap to compare. */
export function sketchOf({ beads }: Shape): Float32Array {
  const sketch = new Float32Array(DIRECTIONS * CELLS * CELLS)
  for (const { x, y, dx, dy } of beads) {
    const [columns, rows] = [blurred(x), blurred(y)]
    const turn = (Math.atan2(dy, dx) / Math.PI + 1) * DIRECTIONS
    for (const direction of [Math.floor(turn), Math.floor(turn) + 1]) {
      const share = 1 - Math.abs(turn - direction)
      let cell = (direction % DIRECTIONS) * CELLS * CELLS
      for (const row of rows) {
        for (const column of columns) {
          sketch[cell] = (sketch[cell] ?? 0) + share * row * column
          cell++
        }
      }
    }
  }
  const total = sketch.reduce((sum, value) => sum + value, 0) || 1
  return sketch.map((value) => Math.sqrt(value / total))
}

/** 0 for the same sketch, 1 for two with nothing in common. */
export function sketchDistance(a: Float32Array, b: Float32Array): number {
  let shared = 0
  for (let cell = 0; cell < a.length; cell++) shared += (a[cell] ?? 0) * (b[cell] ?? 0)
  return 1 - shared
}
