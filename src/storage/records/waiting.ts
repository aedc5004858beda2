// Each change is parked in localStorage until IndexedDB has it, so closing or reloading the page loses nothing.
import { keepChild } from '../children/roster'
import { PARKED_SIZE } from '../limits'
import { namesUnder, PARKED_PREFIX, readLocal, removeLocal, writeLocal } from '../local/local'
import { newId } from '../newId'
import { FORMAT_VERSION } from '../versions'
import type { Change } from './change'

/** Each page has a key of its own. */
const ownKey = PARKED_PREFIX + newId()
let waiting: readonly Change[] = []
let isParked = true

/** This page's changes that are not in IndexedDB yet, oldest first. */
export const waitingChanges = (): readonly Change[] => waiting

/** If not, some of her work is in this page alone. */
export const isAllParked = (): boolean => isParked

/** The keys under which other pages have parked changes, oldest first. */
export const otherParkedKeys = (): string[] =>
  namesUnder(PARKED_PREFIX)
    .map((name) => PARKED_PREFIX + name)
    .filter((key) => key !== ownKey)
    .sort()

/** A list that finds no room leaves the last one in place, which is whole as far as it goes. */
function park(changes: readonly Change[]): void {
  waiting = changes
  isParked = changes.length === 0
  if (isParked) return removeLocal(ownKey)
  const text = JSON.stringify({ version: FORMAT_VERSION, state: changes })
  const size = otherParkedKeys().reduce((sum, key) => sum + (readLocal(key)?.length ?? 0), text.length)
  isParked = size <= PARKED_SIZE && !writeLocal(ownKey, text)
}

/** `instead` is a waiting change that this one makes needless. */
export function addWaiting(change: Change, instead?: Change): void {
  keepChild(change.childId)
  park([...waiting.filter((each) => each !== instead), change])
}

export const removeWaiting = (done: ReadonlySet<Change>): void =>
  park(waiting.filter((each) => !done.has(each)))
