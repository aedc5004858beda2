import { seeded, type Chance } from '../../geometry/chance'
import type { Point, Polyline } from '../../geometry/point'
import { respace } from '../../geometry/polyline'
import { mazeOf } from './maze'

/** In the letter's box. */
export interface Shape {
  /** What she draws, each with one stroke. */
  readonly guides: readonly Polyline[]
  /** Roads that lead nowhere. */
  readonly deadEnds?: readonly Polyline[]
}

/** Gives a number between the two. */
type Between = (least: number, most: number) => number

interface Family {
  /** How hard it is, from 0. */
  readonly rung: number
  /** The letters that are made of it, the easiest first. */
  readonly letters: string
  readonly shape: (any: Between, chance: Chance) => Shape
}

const TURN = 2 * Math.PI
const MIDDLE = 54.5

const curve = (at: (t: number) => Point): Polyline =>
  respace(
    Array.from({ length: 241 }, (_, step) => at(step / 240)),
    1,
  )

const one = (at: (t: number) => Point): Shape => ({ guides: [curve(at)] })
const through = (...corners: Point[]): Polyline => respace(corners, 1)
const either = (chance: Chance): number => (chance() < 0.5 ? 1 : -1)

/** From easy to hard. Saved children hold these names. */
export const FAMILIES = {
  rain: {
    rung: 0,
    letters: 'いり',
    shape(any, chance) {
      const places = chance() < 0.5 ? [33, 76] : [22, MIDDLE, 87]
      const wind = any(-4, 4)
      return { guides: places.map((x) => through([x - wind, any(22, 32)], [x + wind, any(80, 86)])) }
    },
  },
  track: {
    rung: 0,
    letters: 'こに',
    shape: (any) => ({
      guides: [any(28, 40), any(76, 86)].map((y) => through([any(15, 20), y], [any(86, 92), y + any(-4, 4)])),
    }),
  },
  slope: {
    rung: 0,
    letters: 'くへ',
    shape(any, chance) {
      const way = either(chance)
      return {
        guides: [
          through([MIDDLE - way * any(30, 38), any(24, 38)], [MIDDLE + way * any(26, 36), any(80, 90)]),
        ],
      }
    },
  },
  rainbow: {
    rung: 1,
    letters: 'つう',
    shape(any) {
      const [wide, high, foot] = [any(30, 38), any(36, 52), any(78, 86)]
      return one((t) => [MIDDLE - wide * Math.cos(t * Math.PI), foot - high * Math.sin(t * Math.PI)])
    },
  },
  hook: {
    rung: 1,
    letters: 'しも',
    shape(any) {
      const [left, wide, rise] = [any(24, 38), any(20, 26), any(0.75, 1)]
      const bend = curve((t) => [
        left + wide * (1 - Math.cos(t * rise * Math.PI)),
        70 + 22 * Math.sin(t * rise * Math.PI),
      ])
      return { guides: [through([left + any(-3, 3), 24], ...bend)] }
    },
  },
  zigzag: {
    rung: 1,
    letters: 'てん',
    shape(any, chance) {
      const legs = chance() < 0.5 ? 4 : 3
      const corner = (at: number): Point => [14 + (80 * at) / legs, at % 2 ? any(28, 46) : any(74, 86)]
      return { guides: [through(...Array.from({ length: legs + 1 }, (_, at) => corner(at)))] }
    },
  },
  wave: {
    rung: 2,
    letters: 'ひそ',
    shape(any, chance) {
      const [high, count, level] = [any(10, 15) * either(chance), any(1.25, 1.75), any(50, 60)]
      return one((t) => [14 + 80 * t, level - high * Math.sin(t * count * TURN)])
    },
  },
  ring: {
    rung: 2,
    letters: 'の',
    shape(any, chance) {
      const [wide, high, way] = [any(26, 33), any(27, 33), either(chance)]
      return one((t) => [MIDDLE + way * wide * Math.sin(t * TURN), 52 - high * Math.cos(t * TURN)])
    },
  },
  maze: { rung: 2, letters: 'ろる', shape: (_, chance) => mazeOf(chance) },
  spiral: {
    rung: 3,
    letters: 'のめあ',
    shape(any) {
      const [turns, from] = [any(1.5, 1.9), any(0.25, 0.34)]
      return one((t) => {
        const [reach, angle] = [38 - 17 * turns * t, (from + turns * t) * TURN]
        return [50 + reach * Math.cos(angle), 50 + reach * Math.sin(angle)]
      })
    },
  },
  loop: {
    rung: 3,
    letters: 'るぬね',
    shape(any, chance) {
      const [high, wide] = [any(18, 25) * either(chance), any(17, 20)]
      return one((t) => [14 + 80 * t + wide * Math.sin(t * 2 * TURN), 56 + high * Math.cos(t * 2 * TURN)])
    },
  },
  knot: {
    rung: 3,
    letters: 'すよまは',
    shape(any) {
      const [x, y, wide, high] = [any(58, 70), any(58, 66), any(17, 21), any(13, 16)]
      // Down, round to the left, and out across itself, as at the foot of よ.
      const round = curve((t) => [
        x - wide + wide * Math.cos(t * 0.8 * TURN),
        y + high * 0.6 + high * Math.sin(t * 0.8 * TURN),
      ])
      return { guides: [through([x + any(-3, 3), 18], ...round, [x + 26, y + high * any(0.7, 1.2)])] }
    },
  },
} as const satisfies Record<string, Family>

export type FamilyName = keyof typeof FAMILIES
export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[]

/** How far from its guide her ink may be, on each rung. */
const REACH = [10, 9, 8, 7]
const SEEDS = 10_000

export interface Line extends Shape {
  readonly family: FamilyName
  readonly seed: number
  readonly reach: number
}

/** What an activity is about: `rain 4711`. The same text always gives the same line. */
export const newLine = (family: FamilyName, chance: Chance): string =>
  `${family} ${Math.floor(chance() * SEEDS)}`

export const familyOf = (about: string): FamilyName | undefined =>
  FAMILY_NAMES.find((name) => name === about.split(' ')[0])

export function lineOf(about: string): Line {
  const family = familyOf(about) ?? 'wave'
  const { rung, shape }: Family = FAMILIES[family]
  const chance = seeded(about)
  const any: Between = (least, most) => least + chance() * (most - least)
  return { family, seed: Number(about.split(' ')[1]) || 0, reach: REACH[rung] ?? 0, ...shape(any, chance) }
}
