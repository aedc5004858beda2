import { BOX, clamp, type Point, type Polyline } from './point'
import { boundsOf, respace, startOf } from './polyline'

/** The paper is a grid of one cell to a unit, with this margin, so that paint can run round a line at its edge. */
const MARGIN = 22
const SIDE = BOX + 2 * MARGIN
/** Paint stops this far from the middle of a line, which is under its ink. */
const WALL = 0.9
/** Half the width of a gap that never lets paint through, and of the widest that is closed to keep it in. */
const GAP = { always: 4, widest: 20 }
/** How far paint reaches round lines that hold none. */
const HALO = 5
/** Lines this near each other are one shape, and a shape with less than this share of the largest's size is a detail. */
const SHAPE = { reach: 2.6, detail: 0.75 }
/** A rub counts where it is `clear` of the ink, and is not tried again so near to where it has strayed outside. */
const RUB = { clear: 2, stray: 5 }
const SMOOTHED = [0, 1, 2, 3, 4, 5]

const AROUND = [1, SIDE, -1, -SIDE]
const EARLIER = [
  [-1, 1],
  [-SIDE, 1],
  [-SIDE - 1, Math.SQRT2],
  [-SIDE + 1, Math.SQRT2],
] as const

const indexOf = (value: number): number => clamp(Math.round(value) + MARGIN, 2, SIDE - 3)
const cellOf = ([x, y]: Point): number => indexOf(y) * SIDE + indexOf(x)
const isEdge = (cell: number): boolean =>
  cell < SIDE || cell >= SIDE * (SIDE - 1) || cell % SIDE === 0 || cell % SIDE === SIDE - 1

/** How far a cell is from the nearest line. */
type Room = (cell: number) => number

function roomAmong(lines: readonly Polyline[]): Room {
  const room = new Float32Array(SIDE * SIDE).fill(SIDE)
  for (const line of lines) for (const point of [...line, ...respace(line, 0.5)]) room[cellOf(point)] = 0
  for (const way of [1, -1])
    for (let cell = way > 0 ? 0 : room.length - 1; cell in room; cell += way)
      for (const [step, length] of EARLIER)
        room[cell] = Math.min(room[cell] ?? 0, (room[cell + way * step] ?? SIDE) + length)
  return (cell) => room[cell] ?? 0
}

/** The cells that are reached from `from`, the nearest first. `enters` is asked until it lets a cell in. */
function spread(from: readonly number[], enters: (cell: number, from: number) => boolean): number[] {
  const [reached, seen] = [[...from], new Uint8Array(SIDE * SIDE)]
  for (const cell of from) seen[cell] = 1
  for (const cell of reached) {
    if (isEdge(cell)) continue
    for (const step of AROUND) {
      if (seen[cell + step] || !enters(cell + step, cell)) continue
      seen[cell + step] = 1
      reached.push(cell + step)
    }
  }
  return reached
}

/** Goes from cell to neighbouring cell for as long as `height` rises. */
function climb(start: number, height: (cell: number) => number): number {
  const steps = EARLIER.flatMap(([step]) => [step, -step])
  const best = steps.reduce((a, step) => (height(start + step) > height(a) ? start + step : a), start)
  return best === start || isEdge(best) ? best : climb(best, height)
}

/** The outer edge of a connected patch of cells, with its stairs smoothed away. */
function outlineOf(cells: readonly number[]): Point[] {
  const patch = new Set(cells)
  const first = cells.reduce((a, b) => Math.min(a, b))
  // A corner is named by the cell to its lower right. For each way, the cell that is ahead on the right.
  const onRight = [0, -1, -SIDE - 1, -SIDE]
  const corners: Point[] = []
  let [corner, way] = [first, 0]
  do {
    corners.push([(corner % SIDE) - MARGIN - 0.5, Math.floor(corner / SIDE) - MARGIN - 0.5])
    corner += AROUND[way] ?? 0
    const has = (turn: number): boolean => patch.has(corner + (onRight[(way + turn) % 4] ?? 0))
    way = (way + (!has(0) ? 1 : has(3) ? 3 : 0)) % 4
  } while (corner !== first)
  const mean = (at: number, axis: 0 | 1): number =>
    SMOOTHED.reduce((sum, step) => sum + (corners[(at + step) % corners.length]?.[axis] ?? 0), 0) /
    SMOOTHED.length
  return corners.flatMap((_, at): Point[] => (at % 2 ? [] : [[mean(at, 0), mean(at, 1)]]))
}

/** Without eyes, a mouth and the like, which would fence a face into pieces. The shape that she tapped in stays. */
function outlinesAmong(lines: readonly Polyline[], room: Room, [x, y]: Point): Polyline[] {
  const shapes: { cells: Set<number>; lines: Polyline[] }[] = []
  for (const line of lines) {
    const start = cellOf(startOf(line))
    const known = shapes.find(({ cells }) => cells.has(start))
    if (known) known.lines.push(line)
    else shapes.push({ cells: new Set(spread([start], (cell) => room(cell) <= SHAPE.reach)), lines: [line] })
  }
  const sized = shapes.map(({ lines }) => {
    const { left, right, top, bottom } = boundsOf(lines)
    return {
      lines,
      size: Math.max(right - left, bottom - top),
      isTapped: x > left && x < right && y > top && y < bottom,
    }
  })
  const largest = Math.max(...sized.map(({ size }) => size))
  return sized.flatMap(({ lines, size, isTapped }) =>
    isTapped || size >= SHAPE.detail * largest ? lines : [],
  )
}

/** The cells that paint fills from a tap. Gaps in the lines are closed, ever wider ones until it stays in. */
function heldFrom(tapped: number, room: Room): number[] | undefined {
  const isPaper = (cell: number): boolean => room(cell) > WALL
  const middle = climb(tapped, room)
  const nearby = spread([isPaper(tapped) ? tapped : middle], isPaper)

  for (let gap = Math.min(GAP.always, 0.8 * room(middle)); gap > 0 && gap < GAP.widest; gap *= 1.2) {
    const isOpen = (cell: number): boolean => room(cell) > gap
    const start = nearby.find(isOpen)
    if (start === undefined) break
    const inside = new Set(spread([start], isOpen))
    if ([...inside].some(isEdge)) continue
    // Every open space grows back at one pace, so the paint reaches into corners and stops half way through a gap.
    spread(nearby.filter(isOpen), (cell, from) => {
      if (isPaper(cell) && inside.has(from)) inside.add(cell)
      return isPaper(cell)
    })
    if (![...inside].some(isEdge)) return [...inside]
  }
  return undefined
}

function heldAt(lines: readonly Polyline[], room: Room, point: Point): number[] | undefined {
  const outlines = outlinesAmong(lines, room, point)
  return (
    (outlines.length < lines.length ? heldFrom(cellOf(point), roomAmong(outlines)) : undefined) ??
    heldFrom(cellOf(point), room)
  )
}

/** The outline of what paint fills from `point`. Where nothing holds it, it goes round the nearest lines. */
export function regionAt(lines: readonly Polyline[], point: Point): Polyline {
  const room = roomAmong(lines)
  return outlineOf(
    heldAt(lines, room, point) ??
      spread([climb(cellOf(point), (cell) => -room(cell))], (cell) => room(cell) <= HALO && !isEdge(cell)),
  )
}

/** The outline of each shape that a rub passes through. Where it strays outside them, it fills nothing. */
export function regionsAlong(lines: readonly Polyline[], rub: Polyline): Polyline[] {
  const [room, { left, right, top, bottom }] = [roomAmong(lines), boundsOf(lines)]
  const [filled, strays, regions] = [new Set<number>(), [] as Point[], [] as Polyline[]]
  for (const point of respace(rub, 1)) {
    const [[x, y], cell] = [point, cellOf(point)]
    if (x < left || x > right || y < top || y > bottom || room(cell) < RUB.clear || filled.has(cell)) continue
    if (strays.some(([atX, atY]) => Math.hypot(x - atX, y - atY) < Math.max(RUB.stray, room(cell)))) continue
    const held = heldAt(lines, room, point)
    if (!held?.includes(cell)) strays.push(point)
    else {
      for (const each of held) filled.add(each)
      regions.push(outlineOf(held))
    }
  }
  return regions
}
