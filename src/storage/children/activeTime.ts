import type { Day } from '../../learning/child'
import { dayOf } from '../../learning/day'
import { addSeconds } from '../../learning/addSeconds'
import { updateChild } from './children'
import { keptIds, roster } from './roster'

/** A longer gap between touches means that she went away, and counts as this much. */
const LONGEST_GAP_MS = 20_000

let lastTouch: { readonly id: string; readonly time: number } | null = null
let activeMs = 0
const unsaved: { readonly id: string; readonly day: Day; ms: number }[] = []

/** The time since her last touch goes to the child who is playing, and to today. */
export function noteTouch(time: number): void {
  const id = roster.getState().currentId
  const day = dayOf(new Date())
  const ms = lastTouch?.id === id ? Math.min(LONGEST_GAP_MS, time - lastTouch.time) : 0
  const hers = unsaved.find((each) => each.id === id && each.day === day)
  if (hers) hers.ms += ms
  else unsaved.push({ id, day, ms })
  activeMs += ms
  lastTouch = { id, time }
}

/** Nothing is counted between the last touch and the next. */
export function noteBreak(): void {
  lastTouch = null
}

/** Since the page opened. */
export const activeSeconds = (): number => Math.floor(activeMs / 1000)

/** Looking around on a first visit saves nothing: that time waits until something of hers is kept. */
export function saveActiveTime(): void {
  for (const time of unsaved) {
    const seconds = Math.floor(time.ms / 1000)
    if (seconds <= 0 || !keptIds().includes(time.id)) continue
    time.ms -= seconds * 1000
    updateChild(time.id, (child) => addSeconds(child, time.day, seconds))
  }
}
