import { clamp } from '../../geometry/point'
import { shownFigure } from '../../stage/figure'
import { actOf, follow } from './acting'
import { BESIDE, DANCE_SECONDS, showingOf, type DanceStep } from './dances'
import { anywhereIn, bestOf, roomAt } from '../layout/layout'
import { face, HURRY, stepTowards } from '../world/motion'
import { zonesFor, type Zone } from '../places/places'
import type { Reaction } from './reactions'
import { ease, spriteOf, type Sprite } from '../world/sprite'
import { gap, LABEL_HEIGHT, spotWithin, type Spot } from '../layout/bounds'
import { thingOf } from '../things/thing'
import { waysIn } from '../things/waysOf'
import { spriteIn, type Meeting, type World } from '../world/worldState'

const WEATHER_SECONDS = 12
const NIGHT_SECONDS = 20
/** The pause between reactions that happen by themselves is between one and two of these. */
const QUIET_SECONDS = 8
/** How long a guest stays once it has nothing to do. */
const STAY_SECONDS = 5
const LONGEST_RUN = 3.4
/** A guest appears about this far from its host. */
const GUEST_GAP = 2.2
/** The moment of a dance that stands for it when nothing may move. */
const TABLEAU = 0.7
/** Headroom for whatever is thrown, worn or grown. */
const HEADROOM = 2.1

export const isWet = ({ thing: { ways } }: Sprite): boolean =>
  ways.habitat === 'water' || ways.habitat === 'surface'
const isAloft = ({ zone }: Sprite): boolean => zone.habitat === 'air'
const zonesHere = ({ place, figures }: World, text: string): Zone[] =>
  zonesFor(place, waysIn(place, shownFigure(figures, text)).habitat)

/** One of them must be here, and the other able to come: a fish cannot visit the forest. */
export function canMeet(world: World, { actor, partner, effect }: Reaction): boolean {
  // It never rains indoors.
  if (effect === 'shelters' && world.place.id === 'house') return false
  const cast = partner === null ? [actor] : [actor, partner]
  return cast.some((text) => spriteIn(world, text)) && cast.every((text) => zonesHere(world, text).length > 0)
}

function invite(world: World, text: string, host: Sprite): Sprite | undefined {
  const options = zonesHere(world, text).flatMap((zone) => {
    const guest = spriteOf(thingOf(shownFigure(world.figures, text), 'guest', world.place, zone), world.zoom)
    return Array.from({ length: 16 }, () => ({
      guest,
      spot: anywhereIn(world.bounds, zone, guest, world.chance),
    }))
  })
  const best = bestOf(
    options,
    ({ guest, spot }) =>
      5 * Math.min(1.1, roomAt(guest, spot, world.sprites)) - Math.abs(gap(spot, host) - GUEST_GAP) / 2,
  )
  if (!best) return undefined
  const guest = Object.assign(best.guest, best.spot, { home: best.spot, bornAt: world.time })
  // One guest at a time keeps a full page readable.
  for (const other of world.sprites)
    if (other.thing.role === 'guest' && other !== host && !other.held)
      other.leavesAt = Math.min(other.leavesAt, world.time + 0.5)
  world.sprites = [...world.sprites, guest]
  return guest
}

/** Lets it go back to its own life, with no change of home. */
export function release(world: World, sprite: Sprite): void {
  sprite.held = false
  sprite.goal = sprite.home
  if (sprite.thing.role === 'guest') sprite.leavesAt = world.time + STAY_SECONDS
}

export function endMeeting(world: World): void {
  const { meeting } = world
  for (const sprite of meeting?.partner ? [meeting.actor, meeting.partner] : []) release(world, sprite)
  world.meeting = null
  world.nextReactionAt = world.time + QUIET_SECONDS * (1 + world.chance())
}

function stagingOf(
  { bounds }: World,
  actor: Sprite,
  partner: Sprite,
  { effect }: Reaction,
  { dance, verb }: Pick<Meeting, 'dance' | 'verb'>,
): Pick<Meeting, 'centre' | 'ahead' | 'run'> {
  // They meet at the partner, unless that would take the actor out of the water, or the partner is to be worn or thrown.
  // Nobody stands on air either, so a flier comes down for any act but a ride.
  const comesDown = verb !== undefined && verb !== 'のる' && isAloft(partner) && !isAloft(actor)
  const host =
    (isWet(actor) && !isWet(partner)) || comesDown || effect === 'wears' || effect === 'juggles'
      ? actor
      : partner
  const at = spotWithin(bounds, host.zone, host, host)
  const ends = [0, bounds.w].map((x) => spotWithin(bounds, host.zone, host, { x, y: at.y }).x - at.x)
  const [left = 0, right = 0] = ends
  const towardsRoom = right > -left ? 1 : -1
  const ahead = dance?.travels ? towardsRoom : actor.x <= partner.x ? 1 : -1
  const x = host === actor ? at.x + ahead * BESIDE : at.x
  const edge = BESIDE + actor.size * 0.7
  return {
    centre: { x: clamp(x, edge, bounds.w - edge), y: Math.max(at.y, HEADROOM) },
    ahead,
    run: clamp(Math.max(right, -left), 1, LONGEST_RUN),
  }
}

/** Takes the place of any reaction under way. Whichever of the two lives elsewhere comes as a guest, unless the `pair` is given. */
export function startMeeting(
  world: World,
  reaction: Reaction,
  pair?: readonly [actor: Sprite, partner: Sprite],
): void {
  const host = pair?.[0] ?? spriteIn(world, reaction.actor) ?? spriteIn(world, reaction.partner ?? '')
  if (!host) return
  endMeeting(world)
  world.reactedAt.set(reaction.id, world.time)
  if (reaction.partner === null) {
    const seconds = reaction.effect === 'night' ? NIGHT_SECONDS : WEATHER_SECONDS
    world.weather = { kind: reaction.effect, until: world.time + seconds }
    host.hoppedAt = world.time
    world.meeting = {
      reaction,
      actor: host,
      partner: null,
      dance: null,
      centre: host.home,
      ahead: 1,
      run: 0,
      since: world.time,
    }
    return
  }
  const [actor, partner] =
    pair ??
    [reaction.actor, reaction.partner].map((text) => spriteIn(world, text) ?? invite(world, text, host))
  if (!actor || !partner) return
  for (const sprite of [actor, partner]) Object.assign(sprite, { goal: null, leavesAt: Infinity })
  const showing = showingOf(reaction.effect)
  const [verb, dance] = typeof showing === 'string' ? [showing, null] : [undefined, showing]
  const staging = stagingOf(world, actor, partner, reaction, { dance, verb })
  world.meeting = { reaction, actor, partner, verb, dance, since: null, ...staging }
  if (reaction.effect === 'shelters') world.weather = { kind: 'rain', until: world.time + DANCE_SECONDS + 2 }
}

/** Its part in the dance at this moment, if it has one. */
export function danceStepOf({ meeting, time, calm }: World, sprite: Sprite): DanceStep | undefined {
  if (!meeting?.dance || meeting.since === null || (sprite !== meeting.actor && sprite !== meeting.partner))
    return undefined
  const t = calm ? TABLEAU * DANCE_SECONDS : time - meeting.since
  return meeting.dance.steps(t / DANCE_SECONDS, t, meeting.run)[sprite === meeting.actor ? 0 : 1]
}

export function stepMeeting(world: World, meeting: Meeting, dt: number): void {
  const { actor, partner, centre, ahead } = meeting
  if (meeting.since !== null && world.time - meeting.since > (meeting.act?.seconds ?? DANCE_SECONDS))
    return endMeeting(world)
  if (!partner) return
  const size = (actor.size + partner.size) / 2
  const spotOf = (sprite: Sprite, step: DanceStep): Spot => ({
    x: clamp(centre.x + ahead * (step.ahead ?? 0) * size, sprite.size / 2, world.bounds.w - sprite.size / 2),
    y: clamp(centre.y - (step.up ?? 0) * size, sprite.size, world.bounds.floor - LABEL_HEIGHT),
  })

  if (meeting.since === null) {
    // A guest is given a moment to be seen.
    if (!world.calm && world.time - Math.max(actor.bornAt, partner.bornAt) < 0.6) return
    const arrived = [actor, partner].map((sprite) => {
      sprite.effort = ease(sprite.effort, 1, 8, dt)
      const mark = spotOf(sprite, { ahead: sprite === actor ? -BESIDE : 0 })
      return stepTowards(sprite, mark, world.calm ? Infinity : Math.max(HURRY, gap(sprite, mark)) * dt)
    })
    if (!arrived.every(Boolean)) return
    meeting.since = world.time
    meeting.act = meeting.verb && actOf(world, meeting.verb, actor, partner, isWet(actor) || isWet(partner))
  }
  if (meeting.act) {
    meeting.poses = meeting.act.posesAt(world.calm ? meeting.act.telling : world.time - meeting.since)
    for (const sprite of [actor, partner]) follow(sprite, meeting.poses.get(sprite.thing.id) ?? sprite)
    return
  }
  for (const sprite of [actor, partner]) {
    const step = danceStepOf(world, sprite) ?? {}
    const { x, y } = spotOf(sprite, step)
    face(sprite, step.looks ? step.looks * ahead : x - sprite.x)
    sprite.x = world.calm ? x : ease(sprite.x, x, 12, dt)
    sprite.y = world.calm ? y : ease(sprite.y, y, 12, dt)
  }
}
