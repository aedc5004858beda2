import { clamp } from '../../geometry/point'
import type { Member } from './crowd'
import type { Room, Spot } from './player'
import { heightOf, reachOf } from './scene'

/** From a script's own measures to the room's: the size of its 1, and where its 0 is. */
export interface Frame {
  readonly size: number
  readonly x: number
  readonly ground: number
}

/** How the act would be shown if the room were large enough. */
export interface Wanted {
  readonly unit: number
  readonly middle: Spot
  readonly way: number
}

const MARGIN = 0.03
/** A frame that follows is set every `step` seconds, for so many steps before and after. */
const FOLLOW = { step: 0.1, reach: 4 }

function extentOf(members: readonly Member[]): Record<'left' | 'right' | 'low' | 'high', number> {
  let [left, right, low, high] = [Infinity, -Infinity, 0, -Infinity]
  for (const member of members) {
    if (member.opacity <= 0 || member.size <= 0) continue
    const [[wide, tall], middle] = [reachOf(member), member.y + heightOf(member) / 2]
    left = Math.min(left, member.x - wide)
    right = Math.max(right, member.x + wide)
    low = Math.min(low, middle - tall)
    high = Math.max(high, middle + tall)
  }
  return { left, right, low, high }
}

/** As near as may be to what is wanted, with all that is `seen` in view. That may be a part of the `whole` act. */
export function frameOf(
  seen: readonly Member[],
  room: Room,
  { unit, middle, way }: Wanted,
  whole = extentOf(seen),
): Frame {
  const { left, right, low, high } = extentOf(seen)
  const edge = MARGIN * Math.min(room.width, room.height)
  const size = Math.min(
    unit,
    (room.width - 2 * edge) / (right - left),
    (room.height - 2 * edge) / (high - low),
  )
  const half = (size * (right - left)) / 2 + edge
  const offset = (way * size * (left + right)) / 2
  const x = middle.x * room.width - (way * size * (whole.left + whole.right)) / 2
  return {
    size,
    x: clamp(x + offset, half, room.width - half) - offset,
    ground: clamp(middle.y * room.height, size * high + edge, room.height + size * low - edge),
  }
}

/** Stays close, and draws back or goes along only while the act needs the room. */
export function following(
  membersAt: (seconds: number) => Member[],
  seconds: number,
  room: Room,
  wanted: Wanted,
): (seconds: number) => Frame {
  const { step, reach } = FOLLOW
  const moments = Array.from({ length: Math.ceil(seconds / step) + 1 }, (_, at) => membersAt(at * step))
  const whole = extentOf(moments.flat())
  const frames = moments.map((_, at) => {
    const near = moments.slice(Math.max(0, at - reach), at + reach + 1).flat()
    const isEmpty = extentOf(near).left === Infinity
    return frameOf(isEmpty ? moments.flat() : near, room, wanted, whole)
  })
  // Each of the frames nearby has this moment in view, so their mean has too.
  return (time) => {
    const now = clamp(time, 0, seconds) / step
    const weight = (at: number): number => Math.max(0, reach - Math.abs(at - now))
    const total = frames.reduce((sum, _, at) => sum + weight(at), 0)
    const mean = (part: keyof Frame): number =>
      frames.reduce((sum, frame, at) => sum + frame[part] * weight(at), 0) / total
    return { size: mean('size'), x: mean('x'), ground: mean('ground') }
  }
}
