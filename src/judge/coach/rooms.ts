import { BOX, distance, type Point, type Polyline } from '../../geometry/point'
import { resample } from '../../geometry/polyline'
import type { Fault } from './faults'

const SAMPLES = 16
/** A place counts if it moves at least this share as far as the one that moves most. */
const NEARLY_AS_FAR = 0.75

/** The top left corners of the grid's rooms in which mending the letter changes it most. A small one must fill them all. */
export function roomsChanged(lines: readonly Polyline[], mended: readonly Polyline[], fault: Fault): Point[] {
  const moves = mended.flatMap((line, index) => {
    const before = resample(lines[index] ?? line, SAMPLES)
    return resample(line, SAMPLES).map((point, at) => ({ point, by: distance(point, before[at] ?? point) }))
  })
  const farthest = Math.max(...moves.map(({ by }) => by))
  const edge = (value: number): number => (value < BOX / 2 ? 0 : BOX / 2)
  const rooms = moves
    .filter(({ by }) => fault === 'small' || by >= farthest * NEARLY_AS_FAR)
    .map(({ point: [x, y] }): Point => [edge(x), edge(y)])
  return rooms.filter((room, at) => rooms.findIndex((other) => distance(room, other) === 0) === at)
}
