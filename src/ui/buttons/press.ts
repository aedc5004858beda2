import { apart, isHandWide, REST_MS, widthOf } from '../../board/input/contact'
import { isBesideFinger } from '../../board/input/fingersDown'
import { penActivity } from '../../board/input/penActivity'
import { clamp, type Pixel } from '../../geometry/point'

/** How far outside the button a finger may lift, in CSS px. */
const SLIDE = 48

export interface Touchpoint extends Pixel {
  readonly time: number
  readonly width: number
  readonly besideFinger: boolean
  /** Whether a stroke was being drawn at that moment, and how many had begun. */
  readonly drawing: boolean
  readonly begun: number
}

interface Area {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

export function touchpointOf(event: PointerEvent): Touchpoint {
  const { clientX: x, clientY: y, timeStamp: time } = event
  return { x, y, time, width: widthOf(event), besideFinger: isBesideFinger(event.pointerId), ...penActivity }
}

/** Whether a contact that landed on a button meant to press it. `down` has the last width that it reported. */
export function isPress(down: Touchpoint, up: Touchpoint, button: Area): boolean {
  // Chromium reports no size with a lift.
  const wide = isHandWide(up.width > 1 ? up.width : down.width)
  if (wide && (up.time - down.time > REST_MS || down.besideFinger || up.besideFinger)) return false
  if (down.drawing || up.drawing || down.begun !== up.begun) return false
  const nearest = {
    x: clamp(up.x, button.left, button.right),
    y: clamp(up.y, button.top, button.bottom),
  }
  return apart(up, nearest) <= SLIDE
}
