import { PLAIN_FIGURES, shownFigure } from '../../stage/figure'
import type { GardenBounds } from '../layout/bounds'
import { fitTogether } from '../layout/packing'
import { zonesFor, type Place, type Zone } from '../places/places'
import { rideOf } from './ride'
import { isSnowy, type Season } from '../places/seasons'
import { thingOf, type Thing } from '../things/thing'
import type { Ways } from '../things/ways'

/** Land with less room than this is too narrow for a visitor as well. */
const WIDE_LAND = 6
/** Where across the sky a visitor may be, the usual spot first. */
const SKY_SEATS = [0.42, 0.65, 0.2]
/** A visitor is tall, so it is this far down the sky, or it would touch the top of the screen. */
const HEADROOM = 0.05

function visitorIn(place: Place, zone: Zone, across = SKY_SEATS[0] ?? 0): Thing {
  const { habitat, left, right, top, bottom } = zone
  const ways: Ways = { home: place.id, habitat, gait: habitat === 'land' ? 'sway' : 'drift' }
  const spot =
    habitat === 'land'
      ? { x: left, y: top }
      : habitat === 'air'
        ? { x: across, y: top + HEADROOM }
        : { x: (left + right) / 2, y: (top + bottom) / 2 }
  return { ...thingOf(shownFigure(PLAIN_FIGURES, ''), 'visitor', place, zone), ways, spot }
}

/** Every page keeps this much free: the left of the land, or where that is narrow, a cloud. */
export function visitorsSeat(place: Place): Thing[] {
  const zone = zonesFor(place, 'land').find(({ room }) => room >= WIDE_LAND) ?? zonesFor(place, 'air')[0]
  return zone ? [visitorIn(place, zone)] : []
}

/** A swimmer comes up in the water and a flier in the air, if the page has room there. Else it takes the seat. */
export function visitorOn(
  { place, things }: { readonly place: Place; readonly things: readonly Thing[] },
  bounds: GardenBounds,
  visitor: string,
  season: Season,
): Thing[] {
  const ride = rideOf(visitor, isSnowy(place.id, season))
  const own = ride === 'bowl' ? zonesFor(place, 'water') : ride === 'wings' ? zonesFor(place, 'air') : []
  const seat = visitorsSeat(place)
  // Something large may have taken the seat, and then there is still a cloud.
  const options = [
    ...own.map((zone) => visitorIn(place, zone)),
    ...seat,
    ...zonesFor(place, 'air').flatMap((zone) => SKY_SEATS.map((across) => visitorIn(place, zone, across))),
  ]
  const found = options.find((thing) => fitTogether(bounds, [thing, ...things]))
  return (found ? [found] : seat).map((thing) => ({
    ...thing,
    visitor,
    ride: thing.zone.habitat === 'water' ? 'fins' : ride,
  }))
}
