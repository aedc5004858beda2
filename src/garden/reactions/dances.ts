import { clamp } from '../../geometry/point'
import type { VerbId } from '../../words/grammar/verbs'
import { arch, bounce, wave } from '../world/motion'
import type { Duet } from './reactions'
import type { Pose } from '../world/sprite'

/** Where a dancer is, measured from where the partner stood. `ahead` runs from the actor's side to the other. */
export interface DanceStep extends Partial<Pose> {
  readonly ahead?: number
  readonly up?: number
  /** 1 looks ahead and -1 back. Left out, it looks the way it goes. */
  readonly looks?: 1 | -1
}

export type Emote = 'hearts' | 'notes' | 'sparkles' | 'drops' | 'bubbles'

export interface Dance {
  /** What floats up around the partner. */
  readonly emote: Emote
  /** Whether it needs a run of free ground. */
  readonly travels?: true
  /** Whether the partner is drawn in front of the actor. */
  readonly partnerInFront?: true
  /** `u` goes from 0 to 1, `t` is in seconds, and `run` is the free ground ahead. */
  readonly steps: (u: number, t: number, run: number) => readonly [actor: DanceStep, partner: DanceStep]
}

export const DANCE_SECONDS = 5.5
/** How far from its partner the actor starts. */
export const BESIDE = 0.95

/** From 0 to 1 as `u` goes from `from` to `to`. */
const ramp = (u: number, from: number, to: number): number => clamp((u - from) / (to - from), 0, 1)
/** 1 through the middle of the dance, and 0 at both ends. */
const during = (u: number): number => ramp(u, 0, 0.12) - ramp(u, 0.88, 1)
/** Out and back, gently. */
const trip = (u: number): number => arch(ramp(u, 0.1, 0.9)) ** 2

/** The duets that the stage has an act for. */
const ACTED = {
  eats: 'たべる',
  chases: 'おいかける',
  rides: 'のる',
  wears: 'かぶる',
  sleeps: 'ねる',
  juggles: 'あそぶ',
  hides: 'でる',
} as const satisfies Partial<Record<Duet, VerbId>>

/** The rest. */
export const DANCES: Record<Exclude<Duet, keyof typeof ACTED>, Dance> = {
  races: {
    emote: 'sparkles',
    travels: true,
    steps: (u, t, run) => [
      {
        ahead: trip(u) * (run + 0.5 * wave(u, 3)) - 0.3,
        up: -0.42,
        lift: 0.08 * bounce(t, 5),
        tilt: 5 * trip(u),
      },
      { ahead: trip(u) * (run - 0.5 * wave(u, 3)), up: 0.12, lift: 0.08 * bounce(t, 4), tilt: 5 * trip(u) },
    ],
  },
  walks: {
    emote: 'notes',
    travels: true,
    partnerInFront: true,
    steps: (u, t, run) => [
      {
        ahead: 0.7 * run * trip(u) - BESIDE + 0.6 * during(u),
        up: 0.15 * during(u),
        lift: 0.14 * bounce(t, 2.5),
        tilt: 6 * wave(t, 1.25),
      },
      {
        ahead: 0.7 * run * trip(u),
        scale: 1 - 0.3 * during(u),
        lift: 0.14 * bounce(t + 0.2, 2.5),
        tilt: 10 * wave(t, 1.25),
      },
    ],
  },
  shelters: {
    emote: 'hearts',
    steps: (u, t) => [
      { ahead: -BESIDE + 0.7 * during(u), scale: 1 - 0.25 * during(u), tilt: 4 * wave(t, 0.6), looks: 1 },
      { up: 0.12 * during(u), scale: 1 + 0.75 * during(u), tilt: -6 * during(u), looks: 1 },
    ],
  },
  grows: {
    emote: 'drops',
    steps: (u, t) => [
      { ahead: -BESIDE + 0.15 * wave(t, 0.6), up: 1.2 * during(u), tilt: 12 * during(u), looks: 1 },
      { scale: 1 + 0.25 * Math.min(4, Math.floor(u * 6)), stretch: 1 + 0.06 * wave(t, 1.1) },
    ],
  },
  sings: {
    emote: 'notes',
    steps: (_, t) => [
      { ahead: -BESIDE - 0.1, tilt: 13 * wave(t, 0.9), stretch: 1 + 0.1 * bounce(t, 1.8), looks: 1 },
      { tilt: -13 * wave(t, 0.9), lift: 0.14 * bounce(t, 1.8), looks: -1 },
    ],
  },
  circles: {
    emote: 'sparkles',
    steps: (u, t) => [
      {
        ahead: -1.15 * Math.cos(u * 4 * Math.PI),
        up: 0.25 * during(u) + 0.65 * wave(u, 2),
        scale: 1 - 0.25 * during(u),
      },
      { tilt: 7 * wave(t, 0.8), scale: 1 + 0.2 * during(u) },
    ],
  },
  washes: {
    emote: 'bubbles',
    steps: (u, t) => [
      {
        ahead: -0.6 + 0.2 * wave(t, 2.2),
        up: (0.4 + 0.25 * wave(t, 0.5)) * during(u),
        tilt: 16 * wave(t, 2.2),
        scale: 0.8,
        looks: 1,
      },
      { tilt: 4 * wave(t, 2.2), scale: 1 + 0.2 * during(u), looks: -1 },
    ],
  },
}

const isIn = <Table extends object>(table: Table, key: PropertyKey): key is keyof Table => key in table

/** How it is shown: by a verb's act, or else by a dance. */
export const showingOf = (effect: Duet | VerbId): VerbId | Dance =>
  isIn(DANCES, effect) ? DANCES[effect] : isIn(ACTED, effect) ? ACTED[effect] : effect
