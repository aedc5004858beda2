import { seeded, type Chance } from '../../geometry/chance'
import { pack } from './packing'
import { zonesFor, type Place, type Zone } from '../places/places'
import type { Sprite } from '../world/sprite'
import { clearance, gap, spotWithin, type Spot, type GardenBounds } from './bounds'

const CANDIDATES = 24
/** More clearance than this is no better, or everything would make for the corners. */
const AMPLE = 1.7
const EDGE_SHYNESS = 0.6
const NUDGES = 30
const NUDGE = 0.22
const COMFORTABLE = 1.08
/** With less clearance than this, part of a label is hidden. */
const CLEAR = 0.97
/** Where she left a thing it may be tucked a little behind another. */
const TUCKED = 0.8

/** How clear of its nearest neighbour's home a sprite would be at `spot`. */
export function roomAt(sprite: Sprite, spot: Spot, others: readonly Sprite[]): number {
  let room = AMPLE
  for (const other of others)
    if (other !== sprite) room = Math.min(room, clearance(sprite, spot, other, other.home))
  return room
}

export function anywhereIn(bounds: GardenBounds, zone: Zone, sprite: Sprite, chance: Chance): Spot {
  const x = (zone.left + chance() * (zone.right - zone.left)) * bounds.w
  const y = (zone.top + chance() * (zone.bottom - zone.top)) * bounds.h
  return spotWithin(bounds, zone, sprite, { x, y })
}

export function bestOf<T>(options: readonly T[], score: (option: T) => number): T | undefined {
  return options.map((option) => ({ option, score: score(option) })).sort((a, b) => b.score - a.score)[0]
    ?.option
}

/** Makes its home the nearest spot where its kind can live: a fish dropped on the grass goes back to the pond. */
export function moveHome(bounds: GardenBounds, place: Place, sprite: Sprite, wanted: Spot): void {
  const zones = zonesFor(place, sprite.thing.ways.habitat)
  sprite.zone = bestOf(zones, (zone) => -gap(spotWithin(bounds, zone, sprite, wanted), wanted)) ?? sprite.zone
  sprite.home = spotWithin(bounds, sprite.zone, sprite, wanted)
}

/** Nudges homes apart until nothing is hidden, leaving alone those that are `fixed`. */
export function makeRoom(
  bounds: GardenBounds,
  sprites: readonly Sprite[],
  fixed: (sprite: Sprite) => boolean,
): void {
  const chance = seeded('room')
  const movable = sprites.filter((sprite) => sprite.thing.role !== 'visitor' && !fixed(sprite))
  const squeeze = (sprite: Sprite, spot: Spot): number =>
    sprites.reduce(
      (sum, other) =>
        sum +
        (other === sprite ? 0 : Math.max(0, COMFORTABLE - clearance(sprite, spot, other, other.home)) ** 2),
      0,
    )
  for (let round = 0; round < NUDGES; round++) {
    for (const sprite of movable) {
      const { home, zone } = sprite
      if (squeeze(sprite, home) === 0) continue
      const steps = [-NUDGE, 0, NUDGE].flatMap((dx) =>
        [-NUDGE, 0, NUDGE].map((dy) =>
          spotWithin(bounds, zone, sprite, { x: home.x + dx * chance(), y: home.y + dy * chance() }),
        ),
      )
      // One that is hemmed in may leap to a gap.
      const leaps =
        round > NUDGES / 4 && roomAt(sprite, home, sprites) < 0.9
          ? [anywhereIn(bounds, zone, sprite, chance)]
          : []
      sprite.home = bestOf([home, ...steps, ...leaps], (spot) => -squeeze(sprite, spot)) ?? home
    }
  }
}

/** The same ones on every visit. */
function someSpots(bounds: GardenBounds, sprite: Sprite): Spot[] {
  const chance = seeded(sprite.thing.id)
  return Array.from({ length: CANDIDATES }, () => anywhereIn(bounds, sprite.zone, sprite, chance))
}

/** Where nudging has not parted them, they are packed in rows, and then spread into what room is left. */
function packIfCrowded(bounds: GardenBounds, sprites: readonly Sprite[], kept: readonly Sprite[]): void {
  const movable = sprites.filter((sprite) => !kept.includes(sprite))
  if (movable.every((sprite) => roomAt(sprite, sprite.home, sprites) >= CLEAR)) return
  const taken = kept.map((body) => ({ body, at: body.home }))
  const spots = pack(bounds, movable, taken)
  if (!spots) return
  movable.forEach((sprite, index) => (sprite.home = spots[index] ?? sprite.home))
  for (const sprite of movable) {
    const options = [sprite.home, ...someSpots(bounds, sprite)]
    sprite.home = bestOf(options, (spot) => roomAt(sprite, spot, sprites)) ?? sprite.home
  }
}

function moveToSpot(bounds: GardenBounds, place: Place, sprite: Sprite): void {
  const { spot } = sprite.thing
  if (spot) moveHome(bounds, place, sprite, { x: spot.x * bounds.w, y: spot.y * bounds.h })
}

/** Where each would be if she had moved nothing: somewhere roomy, and the same on every visit. */
function spreadOut(bounds: GardenBounds, place: Place, sprites: readonly Sprite[]): void {
  const visitors = sprites.filter(({ thing }) => thing.role === 'visitor')
  for (const visitor of visitors) moveToSpot(bounds, place, visitor)
  const placed = [...visitors]
  for (const sprite of sprites.filter((each) => !visitors.includes(each))) {
    const offCentre = ({ x }: Spot): number => ((2 * x) / bounds.w - 1) ** 4
    const appeal = (spot: Spot): number => roomAt(sprite, spot, placed) - EDGE_SHYNESS * offCentre(spot)
    sprite.home = bestOf(someSpots(bounds, sprite), appeal) ?? sprite.home
    placed.push(sprite)
  }
  makeRoom(bounds, sprites, () => false)
  packIfCrowded(bounds, sprites, visitors)
}

/** Gives each a home. What she has moved is where she left it, and the rest give way only if they are under it. */
export function layOut(bounds: GardenBounds, place: Place, sprites: readonly Sprite[]): void {
  spreadOut(bounds, place, sprites)
  const placed = sprites.filter(({ thing }) => thing.spot)
  if (placed.some(({ thing }) => thing.role !== 'visitor')) {
    for (const sprite of placed) moveToSpot(bounds, place, sprite)
    // A spot saved on another screen or page may lie under the visitor or another thing, and then has to give way.
    const kept = placed.filter(
      (sprite) => roomAt(sprite, sprite.home, placed) > TUCKED || sprite.thing.role === 'visitor',
    )
    const clear = sprites.filter(
      (sprite) => !sprite.thing.spot && roomAt(sprite, sprite.home, placed) >= CLEAR,
    )
    const staying = [...kept, ...clear]
    makeRoom(bounds, sprites, (sprite) => staying.includes(sprite))
    packIfCrowded(bounds, sprites, staying)
    packIfCrowded(bounds, sprites, kept)
  }
  for (const sprite of sprites) Object.assign(sprite, sprite.home)
}
