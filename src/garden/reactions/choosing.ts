import { bestOf } from '../layout/layout'
import { standsFor, type Thing } from '../things/thing'
import type { Sprite } from '../world/sprite'
import { spriteIn, type World } from '../world/worldState'
import { showingOf } from './dances'
import { canMeet, isWet, startMeeting } from './meetings'
import { pairingsOf } from './pairings'
import type { Reaction } from './reactions'

/** What a sentence calls the doll. */
const DOLL = 'おにんぎょう'

const involves = ({ actor, partner }: Reaction, { thing }: Sprite): boolean =>
  standsFor(thing, actor) || standsFor(thing, partner)

/** The next of its reactions that can happen here: the one that has waited longest. */
export function nextFor(world: World, sprite: Sprite): Reaction | undefined {
  // Among those not yet seen, weather comes first, and then partners who are both here.
  const appeal = ({ actor, partner }: Reaction): number =>
    !partner ? 3 : spriteIn(world, actor) && spriteIn(world, partner) ? 2 : 1
  const possible = world.reactions.filter(
    (reaction) => involves(reaction, sprite) && canMeet(world, reaction),
  )
  return bestOf(possible, (reaction) => -(world.reactedAt.get(reaction.id) ?? -appeal(reaction)))
}

/** What the table has for these two. */
export const sharedBy = (world: World, one: Sprite, other: Sprite): Reaction[] =>
  world.reactions.filter((each) => involves(each, one) && involves(each, other) && canMeet(world, each))

const textOf = ({ visitor, text }: Thing): string => visitor ?? text
const nameOf = (thing: Thing): string => (thing.parts ? DOLL : textOf(thing))

/** Starts the next thing that these two do: what the table has for them, then each verb that fits, and round again. */
export function playTogether(world: World, dropped: Sprite, under: Sprite): Reaction | undefined {
  const own = sharedBy(world, dropped, under)
  const shown = own.map((each) => each.partner && showingOf(each.effect))
  const fitting = pairingsOf(textOf(dropped.thing), textOf(under.thing)).filter(
    // They meet in the water, where there is no bank to fish from.
    ({ effect }) => !shown.includes(effect) && !(effect === 'つる' && (isWet(dropped) || isWet(under))),
  )
  const next = bestOf<Reaction>([...own, ...fitting], ({ id }) => -(world.reactedAt.get(id) ?? -1))
  const pairing = fitting.find((each) => each === next)
  if (!pairing) {
    if (next) startMeeting(world, next)
    return next
  }
  const [actor, partner] = pairing.actor === textOf(dropped.thing) ? [dropped, under] : [under, dropped]
  const named = { ...pairing, actor: nameOf(actor.thing), partner: nameOf(partner.thing) }
  startMeeting(world, named, [actor, partner])
  return named
}
