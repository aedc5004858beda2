// After a long absence the child who picks the device up may not be the one who put it down.
import { createStore } from 'zustand'
import { preferences, setPreferences } from '../preferences'
import { roster } from './roster'

/** Longer than a snack or a trip to the toilet. Asking costs her one tap. */
const LONG_ABSENCE_MS = 15 * 60_000
/** For a page that is ended without notice. */
const SAVE_EVERY_MS = 60_000

/** Where to ask who is playing, until a child is chosen. */
export const doubt = createStore<'anywhere' | 'atHome' | null>(() => null)

let usedAt = preferences().usedAt ?? Date.now()

const isShared = (): boolean => roster.getState().ids.length > 1

/** Whether the screen of this name gives way to the question. */
export const asksOn = (screen: string, where = doubt.getState()): boolean =>
  where !== null && isShared() && screen !== 'parents' && (where === 'anywhere' || screen === '')

/** At a launch, on a return to the page and before each touch. A clock set backwards makes no absence. */
export function checkAbsence(where: 'anywhere' | 'atHome' = 'anywhere'): void {
  if (isShared() && Date.now() - usedAt > LONG_ABSENCE_MS) doubt.setState(where)
  // A link that has just been opened is in use, though nobody has touched it.
  if (where === 'atHome') noteUse()
}

/** Until the question is answered the absence goes on, so that a reload asks again. */
export function noteUse(): void {
  if (doubt.getState() !== 'anywhere') usedAt = Date.now()
}

export function endDoubt(): void {
  doubt.setState(null)
  noteUse()
}

/** For the next launch. With one child nothing is saved. */
export function saveUse({ always = false } = {}): void {
  const saved = preferences().usedAt
  if (!isShared() || saved === usedAt) return
  // Another tab may have been used since, but a time that is yet to come is from a clock that was wrong.
  const isStale = saved === null || saved > Date.now() || usedAt - saved > (always ? 0 : SAVE_EVERY_MS)
  if (isStale) setPreferences({ usedAt })
}
