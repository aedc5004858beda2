import { perform, type Performance } from '../../stage/acts/perform'
import type { Player } from '../../stage/acts/player'
import type { Deed } from '../../stage/deed'
import { PLAIN_FIGURES, shownFigure } from '../../stage/figure'
import { rolesOf, type VerbId } from '../../words/grammar/verbs'
import { pictureSize, type Spot } from '../layout/bounds'
import type { Sprite } from '../world/sprite'
import type { World } from '../world/worldState'

/** However small the actor is, it acts at about this size, so that the act can be made out. */
const ACTING_SIDE = 1.3

/** The part that a verb gives to the second thing. */
export const roleIn = (verb: VerbId): 'what' | 'to' => (rolesOf(verb).what ? 'what' : 'to')

/** The visitor stands to the left of its spot, with its wish on the right. */
const asideOf = ({ thing, size }: Sprite): number => (thing.role === 'visitor' ? size / 2 : 0)

/** A sprite as the stage knows it. Its side is that of the picture which the garden shows. */
export function playerOf({ bounds, zoom }: World, sprite: Sprite): Player {
  const { id, figure, visitor, parts } = sprite.thing
  return {
    ...(visitor ? shownFigure(PLAIN_FIGURES, visitor) : figure),
    id,
    side: visitor || parts || figure.isUndrawn ? sprite.size : pictureSize(sprite.thing, zoom),
    spot: { x: (sprite.x - asideOf(sprite)) / bounds.w, y: sprite.y / bounds.floor },
    facing: sprite.facing,
  }
}

/** The stage's act for these two, where they stand. */
export function actOf(
  world: World,
  verb: VerbId,
  actor: Sprite,
  partner: Sprite,
  inWater: boolean,
): Performance {
  const [a, b] = [playerOf(world, actor), playerOf(world, partner)]
  const deed: Deed = { who: [a], does: verb, what: [], to: [], at: [], not: false, [roleIn(verb)]: [b] }
  const room = { width: world.bounds.w, height: world.bounds.floor }
  const act = perform(deed, [a, b], room, { zoom: Math.max(1, ACTING_SIDE / a.side) })
  return inWater ? { ...act, props: act.props.filter(({ art }) => art !== 'act-water') } : act
}

export function follow(sprite: Sprite, { x, y }: Spot): void {
  sprite.x = x + asideOf(sprite)
  sprite.y = y
}
