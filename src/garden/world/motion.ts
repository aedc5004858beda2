import type { Chance } from '../../geometry/chance'
import { bestOf } from '../layout/layout'
import { ease, STILL, type Pose, type Sprite } from './sprite'
import { clearance, gap, spotWithin, type Spot, type GardenBounds } from '../layout/bounds'
import type { Gait } from '../things/ways'

interface Manner {
  /** Units a second: slow enough for a small finger to catch. */
  readonly speed: number
  /** How far from home it strolls. */
  readonly range: number
  /** The longest pause between strolls, in seconds. */
  readonly rest: number
  /** Whether it may go past others on its way, as long as it stops somewhere clear. */
  readonly passes?: true
  /** `t` is in seconds, and `effort` from 0 at rest to 1 under way. */
  readonly pose: (t: number, effort: number) => Partial<Pose>
}

export const wave = (t: number, perSecond: number): number => Math.sin(t * perSecond * 2 * Math.PI)
export const bounce = (t: number, perSecond: number): number => Math.abs(wave(t, perSecond / 2))
/** Rises from 0 to 1 and falls again while `share` goes from 0 to 1, and is 0 outside. */
export const arch = (share: number): number => (share > 0 && share < 1 ? Math.sin(share * Math.PI) : 0)

const breath = (t: number): number => 1 + 0.018 * wave(t, 0.35)
const ROOTED = { speed: 0, range: 0, rest: 0 }

// prettier-ignore
const MANNERS: Record<Gait, Manner> = {
  walk: { speed: 0.42, range: 1.6, rest: 5, pose: (t, e) => ({ lift: 0.045 * e * bounce(t, 3.2), tilt: 3.5 * e * wave(t, 1.6), stretch: breath(t) }) },
  run: { speed: 1.2, range: 3, passes: true, rest: 2, pose: (t, e) => ({ lift: 0.07 * e * bounce(t, 5), tilt: 6 * e, stretch: breath(t) }) },
  hop: { speed: 0.7, range: 1.7, rest: 4, pose: (t, e) => ({ lift: 0.24 * e * bounce(t, 2), stretch: breath(t) + 0.16 * e * (bounce(t, 2) - 0.6) }) },
  crawl: { speed: 0.2, range: 1.1, rest: 4, pose: (t, e) => ({ stretch: breath(t) + 0.05 * e * wave(t, 1.3) }) },
  fly: { speed: 0.6, range: 3.2, passes: true, rest: 1, pose: (t, e) => ({ lift: 0.08 * wave(t, 0.45), tilt: 5 * wave(t + 0.5, 0.45), stretch: 1 + 0.025 * e * wave(t, 2.5) }) },
  drift: { speed: 0.12, range: 0.8, rest: 2, pose: (t) => ({ lift: 0.06 * wave(t, 0.22), tilt: 3 * wave(t, 0.15) }) },
  swim: { speed: 0.45, range: 3, passes: true, rest: 1.5, pose: (t, e) => ({ lift: 0.05 * wave(t, 0.35), tilt: (2 + 3 * e) * wave(t, 0.8) }) },
  sail: { speed: 0.25, range: 1.6, rest: 3, pose: (t) => ({ lift: 0.03 * wave(t, 0.4), tilt: 4 * wave(t + 0.6, 0.4) }) },
  drive: { speed: 0.9, range: 9, passes: true, rest: 2, pose: (t, e) => ({ lift: 0.018 * e * bounce(t, 6), tilt: -1.5 * e }) },
  twinkle: { ...ROOTED, pose: (t) => ({ scale: 1 + 0.16 * bounce(t, 0.5), tilt: 5 * wave(t, 0.2) }) },
  sway: { ...ROOTED, pose: (t) => ({ tilt: 3.5 * wave(t, 0.25), stretch: breath(t) }) },
  sit: { ...ROOTED, pose: (t) => ({ tilt: 6 * arch(t % 9) * wave(t, 2), lift: 0.06 * arch(t % 9) }) },
  stand: { ...ROOTED, pose: () => STILL },
}

/** On the way home from a drag or a dance, and to a friend. */
export const HURRY = 2.6
const WAITING = ['silhouette', 'visitor']
const CHOICES = 6
/** A stroll may brush past a neighbour, but not hide it. */
const BRUSH = 0.97

export const strolls = (sprite: Sprite): boolean => MANNERS[sprite.thing.ways.gait].speed > 0

export function gaitPose(sprite: Sprite, time: number): Pose {
  return { ...STILL, ...MANNERS[sprite.thing.ways.gait].pose(time + sprite.phase * 9, sprite.effort) }
}

export function face(sprite: Sprite, dx: number): void {
  if (Math.abs(dx) > 1e-3) sprite.facing = dx > 0 ? 1 : -1
}

/** Whether it has arrived. */
export function stepTowards(sprite: Sprite, goal: Spot, length: number): boolean {
  const left = gap(sprite, goal)
  const share = left > length ? length / left : 1
  if (strolls(sprite)) face(sprite, goal.x - sprite.x)
  sprite.x += (goal.x - sprite.x) * share
  sprite.y += (goal.y - sprite.y) * share
  return share === 1
}

/** The longest of a few strolls that keep clear of the others, both where they are and where they are going. */
function chooseStroll(
  bounds: GardenBounds,
  sprite: Sprite,
  others: readonly Sprite[],
  chance: Chance,
): Spot | null {
  const { range, passes } = MANNERS[sprite.thing.ways.gait]
  const roomAt = (spot: Spot): number =>
    Math.min(
      ...others.flatMap((other) =>
        other === sprite ? [] : [other, other.goal ?? other].map((at) => clearance(sprite, spot, other, at)),
      ),
    )
  const least = Math.min(BRUSH, roomAt(sprite))
  const isClear = (goal: Spot): boolean =>
    (passes ? [1] : [0.25, 0.5, 0.75, 1]).every(
      (share) =>
        roomAt({ x: sprite.x + (goal.x - sprite.x) * share, y: sprite.y + (goal.y - sprite.y) * share }) >=
        least,
    )
  const goals = Array.from({ length: CHOICES }, (_, index) => {
    const reach = range * (1 - index / CHOICES)
    const from = index % 2 ? sprite : sprite.home
    const wanted = {
      x: from.x + (chance() * 2 - 1) * reach,
      y: sprite.home.y + (chance() - 0.5) * reach * 0.6,
    }
    return spotWithin(bounds, sprite.zone, sprite, wanted)
  })
  const near = goals.filter((goal) => gap(goal, sprite.home) <= range * 1.1 && isClear(goal))
  return bestOf(near, (goal) => Math.abs(goal.x - sprite.x)) ?? null
}

/** One step of what a thing does when left alone. A `goal` that is its `home` is hurried to. */
export function wander(
  bounds: GardenBounds,
  sprite: Sprite,
  others: readonly Sprite[],
  dt: number,
  chance: Chance,
): void {
  const { speed, rest } = MANNERS[sprite.thing.ways.gait]
  sprite.effort = ease(sprite.effort, sprite.goal ? 1 : 0, 5, dt)
  if (sprite.goal) {
    const pace = sprite.goal === sprite.home ? HURRY : speed * sprite.effort
    if (!stepTowards(sprite, sprite.goal, pace * dt)) return
    sprite.goal = null
    sprite.rest = rest * (0.3 + 0.7 * chance())
  } else if (speed > 0 && !WAITING.includes(sprite.thing.role) && (sprite.rest -= dt) <= 0) {
    sprite.goal = chooseStroll(bounds, sprite, others, chance)
    sprite.rest = 1
  }
}
