import { bodyOf, clearance, spotWithin, type Body, type GardenBounds, type Spot } from './bounds'
import type { Zone } from '../places/places'
import type { Thing } from '../things/thing'

/** A body, and where it could stand. */
export interface Berth {
  readonly body: Body
  readonly at: Spot
}

const STEP = 0.15
const APART = 1.03
/** Keeps rounding from undoing a step past a neighbour. */
const HAIR = 0.001

/** The first spot of the zone, in reading order, at which it would hide nothing. */
export function freeSpot(
  bounds: GardenBounds,
  zone: Zone,
  body: Body,
  taken: readonly Berth[],
): Spot | undefined {
  for (let y = zone.top * bounds.h; y < zone.bottom * bounds.h + STEP; y += STEP) {
    for (let x = zone.left * bounds.w; x < zone.right * bounds.w + STEP; x += STEP) {
      const at = spotWithin(bounds, zone, body, { x, y })
      const inTheWay = taken.find((other) => clearance(body, at, other.body, other.at) < APART)
      if (!inTheWay) return at
      x = Math.max(x, inTheWay.at.x + (APART * (inTheWay.body.width + body.width)) / 2 - STEP + HAIR)
    }
  }
  return undefined
}

/** Where it was told to stand, or the nearest spot that the screen allows. */
export function berthOf(bounds: GardenBounds, thing: Thing): Berth {
  const [body, { x, y }] = [bodyOf(thing, 1), thing.spot ?? { x: 0, y: 0 }]
  return { body, at: spotWithin(bounds, thing.zone, body, { x: x * bounds.w, y: y * bounds.h }) }
}

/** A spot for each in turn, clear of those before it and of `taken`. Nothing, if one finds none. */
export function pack(
  bounds: GardenBounds,
  waiting: readonly (Body & { readonly zone: Zone })[],
  taken: readonly Berth[],
): Spot[] | undefined {
  const berths = [...taken]
  for (const body of waiting) {
    const at = freeSpot(bounds, body.zone, body, berths)
    if (!at) return undefined
    berths.push({ body, at })
  }
  return berths.slice(taken.length).map(({ at }) => at)
}

/** Whether they can all be seen whole on this screen. The visitor does not budge. */
export function fitTogether(bounds: GardenBounds, things: readonly Thing[], zoom = 1): boolean {
  const visitors = things.filter(({ role }) => role === 'visitor')
  const waiting = things
    .filter((thing) => !visitors.includes(thing))
    .map((thing) => ({ ...bodyOf(thing, zoom), zone: thing.zone }))
  const taken = visitors.map((visitor) => berthOf(bounds, visitor))
  return pack(bounds, waiting, taken) !== undefined
}
