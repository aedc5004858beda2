import { widthOf, type ContactEvent, type Sample } from './contact'
import { isBesideFinger } from './fingersDown'

export const CONTACT_TYPES = {
  pointerdown: 'down',
  pointermove: 'move',
  pointerup: 'up',
  pointercancel: 'cancel',
} as const

export const contactTypeOf = ({ type }: PointerEvent): ContactEvent['type'] =>
  CONTACT_TYPES[type as keyof typeof CONTACT_TYPES]

/** WebKit stamps a touch by another clock than the page's. Taken anew as each contact lands. */
let skew = 0

/** The time now, by the clock that stamps the contacts. */
export const contactTime = (): number => performance.now() + skew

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
  if (type === 'down') skew = event.timeStamp - performance.now()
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

/** The farthest place that the browser expects the contact to reach. Safari guesses from 18.2. */
export function predictedOf(event: PointerEvent): Sample | undefined {
  const farthest = event.getPredictedEvents?.().pop()
  return farthest && sampleOf(farthest)
}
