// An act is written for one who is 1 tall and looks to the right, with the ground at 0 and y upwards.
import { clamp } from '../../geometry/point'

/** The one who acts, the second thing, and the third. Any other name is a prop's picture, perhaps with `#2` after it. */
export const A = '@a'
export const B = '@b'
export const C = '@c'

/** What a move can change. `x` and `y` are its feet. */
export interface Stance {
  x: number
  y: number
  size: number
  stretch: number
  tilt: number
  facing: number
  opacity: number
  depth: number
}

export interface Puppet extends Stance {
  /** How far ahead of its middle its head is: 0 if it looks out at her. */
  nose: number
  /** How far above its middle its face is, if that is not as usual. */
  brow?: number
  /** It goes with the one who acts, so if several act each has its own. */
  isActors?: boolean
  /** It lasts for one beat. */
  isPassing?: boolean
  /** It is a copy of that role's figure. */
  copies?: string
}

export type Sound = 'pop' | 'drum' | 'stroke'

export interface Scene {
  readonly puppets: Map<string, Puppet>
  sound?: Sound
}

/** Changes the scene as it was when the beat began. `u` goes from 0 to 1. */
export type Move = (scene: Scene, u: number) => void

/** Where something should be, and how. What is left out stays as it is. */
export interface Aim extends Partial<Stance> {
  /** `x` and `y` are then from that one's middle to its own, in that one's sizes, with `x` the way that one looks. */
  readonly on?: string
  /** The same from that one's face, and leaning with it. */
  readonly head?: string
  /** The same from that one's feet to its own. */
  readonly atop?: string
  /** It stands beside that one, with `x` as the gap. */
  readonly by?: string
  /** Its size as a share of that one's. */
  readonly share?: number
  /** It shrinks or grows to this, if it must. */
  readonly most?: number
  readonly least?: number
  readonly dx?: number
  readonly dy?: number
}

export const STANCE: Readonly<Stance> = {
  x: 0,
  y: 0,
  size: 1,
  stretch: 1,
  tilt: 0,
  facing: 1,
  opacity: 1,
  depth: 0,
}
export const PARTS = Object.keys(STANCE) as (keyof Stance)[]

const FACE_HEIGHT = 0.17
/** Pictures do not fill their squares, so neighbours' squares overlap. */
const SNUG = 0.42

export const anchorOf = ({ on, head, atop, by }: Aim): string | undefined => on ?? head ?? atop ?? by
export const heightOf = ({ size, stretch }: Stance): number => size * stretch
export const mix = (from: number, to: number, share: number): number => from + (to - from) * share
export const smooth = (u: number): number => u * u * (3 - 2 * u)
/** From 0 to 1 as `u` goes from `from` to `to`. */
export const ramp = (u: number, from: number, to: number): number => clamp((u - from) / (to - from), 0, 1)
/** The same turn, the short way round. */
export const upright = (tilt: number): number => tilt - 360 * Math.round(tilt / 360)

/** Half the width and height of what it covers. Its corners are taken to be empty. */
export function reachOf({
  size,
  stretch,
  tilt,
}: Pick<Stance, 'size' | 'stretch' | 'tilt'>): [number, number] {
  const [wide, tall] = [size / stretch / 2, (size * stretch) / 2]
  const [cos, sin] = [Math.cos((tilt * Math.PI) / 180), Math.sin((tilt * Math.PI) / 180)]
  return [Math.hypot(wide * cos, tall * sin), Math.hypot(wide * sin, tall * cos)]
}

function placeBy(self: Stance, anchor: Puppet, aim: Aim, wasAt: number): { x: number; y: number } {
  const { x = 0, y = 0 } = aim
  if (aim.by) {
    const side = wasAt <= anchor.x ? -1 : 1
    return { x: anchor.x + side * ((anchor.size + self.size) * SNUG + x), y: anchor.y + y }
  }
  const across = ((x + (aim.head ? anchor.nose : 0)) * anchor.facing * anchor.size) / anchor.stretch
  const up = (y + (aim.head ? (anchor.brow ?? FACE_HEIGHT) : 0)) * heightOf(anchor)
  if (aim.atop) return { x: anchor.x + across, y: anchor.y + up }
  const lean = aim.head ? (anchor.tilt * Math.PI) / 180 : 0
  return {
    x: anchor.x + across * Math.cos(lean) + up * Math.sin(lean),
    y: anchor.y + (heightOf(anchor) - heightOf(self)) / 2 + up * Math.cos(lean) - across * Math.sin(lean),
  }
}

/** How `self` would stand at `aim`. It has none if the aim names somebody who is not there. */
export function stanceAt({ puppets }: Scene, self: Stance, aim: Aim): Stance | undefined {
  const name = anchorOf(aim)
  const anchor = name ? puppets.get(name) : undefined
  if (name && !anchor) return undefined
  const stance = { ...STANCE }
  for (const part of PARTS) stance[part] = aim[part] ?? self[part]
  if (anchor && aim.share) stance.size = anchor.size * aim.share
  stance.size = clamp(stance.size, aim.least ?? 0, aim.most ?? Infinity)
  if (anchor) Object.assign(stance, placeBy(stance, anchor, aim, self.x))
  if (anchor && aim.head) stance.tilt = anchor.tilt + (aim.tilt ?? 0)
  stance.x += aim.dx ?? 0
  stance.y += aim.dy ?? 0
  return stance
}
