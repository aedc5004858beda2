import type { Chance } from '../../geometry/chance'
import type { Performance } from '../../stage/acts/perform'
import type { Pose } from '../../stage/acts/player'
import type { VerbId } from '../../words/grammar/verbs'
import type { HerFigures } from '../../stage/figure'
import type { GardenBounds, Spot } from '../layout/bounds'
import type { Dance } from '../reactions/dances'
import type { Place } from '../places/places'
import type { Reaction, Weather } from '../reactions/reactions'
import type { Sprite } from './sprite'
import { standsFor } from '../things/thing'

/** One page, alive. It is changed in place, by `stepWorld` and by her hand. */
export interface World {
  readonly place: Place
  readonly bounds: GardenBounds
  /** Those that her words allow, wherever the things live. */
  readonly reactions: readonly Reaction[]
  /** So that a guest comes with its look. */
  readonly figures: HerFigures
  /** For reduced motion: nothing moves by itself, and a reaction is a still picture. */
  readonly calm: boolean
  readonly chance: Chance
  /** A page with few things shows them larger. */
  readonly zoom: number
  /** Replaced, never changed, when a guest comes or goes. */
  sprites: readonly Sprite[]
  time: number
  meeting: Meeting | null
  weather: { readonly kind: Weather; readonly until: number } | null
  /** Who is saying its sound word. */
  cry: { readonly sprite: Sprite; readonly text: string; readonly until: number } | null
  /** When the next reaction happens by itself. */
  nextReactionAt: number
  /** Who is due to start it, if not just anyone. */
  nextUp: Sprite | null
  /** It is what the visitor asked for, so it is the visitor who plays with it. */
  isGift: boolean
  /** When each reaction last began, so that they take turns. */
  readonly reactedAt: Map<string, number>
}

/** A reaction under way: the two meet, and then they act or dance. Weather has no partner. */
export interface Meeting {
  readonly reaction: Reaction
  readonly actor: Sprite
  readonly partner: Sprite | null
  readonly dance: Dance | null
  /** In place of a dance. Once they have met, it has the stage's act and where that has each of them now. */
  readonly verb?: VerbId
  act?: Performance
  poses?: ReadonlyMap<string, Pose>
  /** She began it, by a tap or a drop. */
  isHers?: true
  /** Where the partner stands, which way is ahead, and how much free ground lies that way. */
  readonly centre: Spot
  readonly ahead: 1 | -1
  readonly run: number
  /** When the dance began, or `null` while they are on their way. */
  since: number | null
}

export const spriteIn = (world: World, id: string): Sprite | undefined =>
  world.sprites.find(({ thing }) => standsFor(thing, id))
