// Where they stand on her stage.
import { waysOfFigure } from '../../garden/things/waysOf'
import { roomFor, type Spot } from '../../stage/acts/player'
import { PLAIN_FIGURES, shownFigure, type Figure } from '../../stage/figure'
import { tallFor } from './closeness'
import type { Actor } from './herStage'
import type { ScenePlace } from './scenes'

/** The heights of feet, which match the scenery. On the ground there is a front row and a back row. */
const LEVELS = { front: 0.93, back: 0.86, air: 0.6, water: 0.76 }
const WATERS: readonly ScenePlace[] = ['seaside', 'river', 'underwater']
/** From the middle outwards, so that the first to come has the best place. */
const COLUMNS = [0.5, 0.29, 0.71, 0.12, 0.88, 0.395, 0.605, 0.2, 0.8]
const ELBOW_ROOM = 0.15
/** A tablet's stage, and how much of its square a figure fills from side to side. */
const [USUAL_ASPECT, BREADTH] = [2.4, 0.92]
/** Where one who only passes through may land, the best first. */
const LANDINGS = [0.5, 0.27, 0.73, 0.15, 0.85]
const PASSING_ROOM = 0.22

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

/** How much of the stage's width each takes. */
export function breadthsOf(cast: readonly Figure[]): number[] {
  const sides = cast.map(({ thing, look }) => shownFigure(PLAIN_FIGURES, thing, look).side)
  const { width } = roomFor(USUAL_ASPECT, tallFor(sides, USUAL_ASPECT))
  return sides.map((side) => (BREADTH * side) / width)
}

/** Those on the ground shuffle along, in their order, until none hides another. */
export function spreadOut(cast: readonly Actor[]): Actor[] {
  const breadths = breadthsOf(cast)
  const row = cast
    .flatMap(({ x, y }, at) => (y >= LEVELS.back ? [{ at, x, half: (breadths[at] ?? 0) / 2 }] : []))
    .sort((one, other) => one.x - other.x)
  function pushed(all: typeof row): typeof row {
    let edge = 0
    return all.map((each) => {
      const x = Math.max(each.x, edge + each.half)
      edge = x + each.half
      return { ...each, x }
    })
  }
  const mirrored = (all: typeof row): typeof row => all.map((each) => ({ ...each, x: 1 - each.x })).reverse()
  const pushedBack = (all: typeof row): typeof row => mirrored(pushed(mirrored(all)))
  // Half way between giving way to the right and to the left, so that both neighbours move.
  const ways = [...pushedBack(pushed(row)), ...pushed(pushedBack(row))]
  return cast.map((actor, at) => {
    const [one, other] = ways.filter((each) => each.at === at)
    const x = one && other ? (one.x + other.x) / 2 : actor.x
    return Math.abs(x - actor.x) < 0.001 ? actor : { ...actor, x }
  })
}

/** Where a scribble lands, off those who stand at these places if it can be. Each in `turn` takes the next. */
export function landingAmong(taken: readonly number[], turn: number): number {
  const roomAt = (x: number): number => Math.min(...taken.map((other) => Math.abs(other - x)))
  const free = LANDINGS.filter((x) => roomAt(x) >= PASSING_ROOM)
  return free[turn % free.length] ?? LANDINGS.reduce((best, x) => (roomAt(x) > roomAt(best) ? x : best))
}

/** The buttons in the stage's top corners: how far they reach in from each side, and down, in shares of it. */
export type Corners = Readonly<Record<'left' | 'right' | 'down', number>>

/** A figure of this size that would be under a button comes down until it is not, or is on the ground. */
export function clearOf(
  { left, right, down }: Corners,
  { x, y }: Spot,
  { width, height }: { width: number; height: number },
): Spot {
  const isBetween = x - width / 2 >= left && x + width / 2 <= 1 - right
  return { x, y: isBetween ? y : Math.max(y, Math.min(LEVELS.front, down + height)) }
}
