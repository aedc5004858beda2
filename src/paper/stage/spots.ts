// Where a newcomer stands.
import { waysOfFigure } from '../../garden/things/waysOf'
import { PLAIN_FIGURES, shownFigure, type Figure } from '../../stage/figure'
import type { Actor } from './herStage'
import type { ScenePlace } from './scenes'

/** The heights of feet, which match the scenery. On the ground there is a front row and a back row. */
const LEVELS = { front: 0.93, back: 0.86, air: 0.6, water: 0.76 }
const WATERS: readonly ScenePlace[] = ['seaside', 'river', 'underwater']
/** From the middle outwards, so that the first to come has the best place. */
const COLUMNS = [0.5, 0.29, 0.71, 0.12, 0.88, 0.395, 0.605, 0.2, 0.8]
const ELBOW_ROOM = 0.15

export function levelOf({ thing, look }: Figure, place: ScenePlace): number {
  const { habitat } = waysOfFigure(shownFigure(PLAIN_FIGURES, thing, look))
  if (habitat === 'air') return LEVELS.air
  return (habitat === 'water' || habitat === 'surface') && WATERS.includes(place)
    ? LEVELS.water
    : LEVELS.front
}

/** The first place with room to spare, or failing that the roomiest, a little way back. */
export function spotFor(
  figure: Figure,
  place: ScenePlace,
  others: readonly Actor[],
): { x: number; y: number } {
  const y = levelOf(figure, place)
  const roomAt = (x: number): number =>
    Math.min(...others.map((other) => Math.abs(other.x - x) + Math.abs(other.y - y) / 4))
  const free = COLUMNS.find((x) => roomAt(x) >= ELBOW_ROOM)
  if (free !== undefined) return { x: free, y }
  const x = COLUMNS.reduce((best, each) => (roomAt(each) > roomAt(best) ? each : best))
  return { x, y: y === LEVELS.front ? LEVELS.back : y }
}
