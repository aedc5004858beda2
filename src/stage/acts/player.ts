import { clamp } from '../../geometry/point'
import type { ShownFigure } from '../figure'

/** Where a figure's feet are, in shares of the stage from its top left. */
export interface Spot {
  readonly x: number
  readonly y: number
}

/** A figure on the stage. */
export interface Player extends ShownFigure {
  /** Its `thing`, unless there may be two. */
  readonly id?: string
  readonly spot?: Spot
  /** 1 is rightwards. Left out, it looks as its picture does. */
  readonly facing?: 1 | -1
}
export type Placed = Required<Player>

/** The stage's size, where a dog is 1. */
export interface Room {
  readonly width: number
  readonly height: number
}

/** How a figure or a prop stands at one moment. */
export interface Pose {
  /** Its feet, in dogs from the room's top left. */
  readonly x: number
  readonly y: number
  readonly scale: number
  /** Above 1 it is tall and thin. */
  readonly stretch: number
  /** Degrees clockwise, about its middle. */
  readonly tilt: number
  /** From -1, leftwards, to 1. In between it is turning round. */
  readonly facing: number
  readonly opacity: number
  /** The greater is in front. */
  readonly depth: number
}

/** The room in a box of this shape, which is at least `tall` dogs each way. */
export const roomFor = (aspect: number, tall = 4): Room => ({
  width: tall * Math.max(1, aspect),
  height: tall / Math.min(1, aspect),
})

/** The nearest spot at which the whole of a figure is in the room. */
export function inside({ x, y }: Spot, side: number, { width, height }: Room): Spot {
  const half = Math.min(0.5, side / 2 / width)
  return { x: clamp(x, half, 1 - half), y: clamp(y, Math.min(1, side / height), 1) }
}

const GROUND = 0.9

/** Those with no spot stand in a row, and look at each other. */
export function placed(players: readonly Player[], room: Room): Placed[] {
  const row = players.filter(({ spot }) => !spot)
  const across = row.reduce((sum, { side }) => sum + side, 0)
  const spacing = Math.min(1.4, room.width / across)
  let x = (room.width - across * spacing) / 2
  return players.map((player, at) => {
    const { thing, side, spot, facesRight } = player
    const isTwin = players.findIndex((other) => other.thing === thing) < at
    if (!spot) x += side * spacing
    const own = spot ?? { x: (x - (side * spacing) / 2) / room.width, y: GROUND }
    const looksRight = spot ? facesRight : player === row[0] || own.x < 0.5
    return {
      ...player,
      id: player.id ?? (isTwin ? `${thing}#${at}` : thing),
      spot: inside(own, side, room),
      facing: player.facing ?? (looksRight ? 1 : -1),
    }
  })
}

export const restingPose = ({ spot, facing }: Placed, room: Room): Pose => ({
  x: spot.x * room.width,
  y: spot.y * room.height,
  scale: 1,
  stretch: 1,
  tilt: 0,
  facing,
  opacity: 1,
  depth: spot.y,
})
