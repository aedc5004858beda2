import { widthOf, type ContactEvent, type Sample } from './contact'
import { isBesideFinger } from './fingersDown'

export const CONTACT_TYPES = {
  pointerdown: 'down',
  pointermove: 'move',
  pointerup: 'up',
  pointercancel: 'cancel',
} as const

function sampleOf({ clientX, clientY, timeStamp, pressure, pointerType }: PointerEvent): Sample {
  return {
    x: clientX,
    y: clientY,
    time: timeStamp,
    pressure: pointerType === 'pen' && pressure ? pressure : 0.5,
  }
}

/** Only places and times are read from coalesced events: Safari has none, or leaves out their `pointerId`. */
export function contactEventOf(type: ContactEvent['type'], event: PointerEvent): ContactEvent {
  const coalesced = type === 'move' ? (event.getCoalescedEvents?.() ?? []) : []
  return {
    type,
    id: event.pointerId,
    precise: event.pointerType === 'pen' || event.pointerType === 'mouse',
    width: widthOf(event),
    besideFinger: isBesideFinger(event.pointerId),
    samples: [...coalesced, event].map(sampleOf),
  }
}
