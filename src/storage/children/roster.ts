import { createStore } from 'zustand'
import { packChild, unpackChild } from './childFormat'
import {
  CHILD_PREFIX,
  DELETED_PREFIX,
  namesUnder,
  noteTrouble,
  readLocal,
  removeLocal,
  writeLocal,
} from '../local/local'
import { mergeChildren } from './mergeChildren'
import { newId } from '../newId'
import { preferences, preferenceStore, setPreferences } from '../preferences'
import { savedStore, type SavedStore } from '../local/savedStore'
import { blankChild, type StampedChild } from './stamps'

interface Roster {
  /** Oldest first, and never empty. */
  readonly ids: readonly string[]
  /** Each tab has its own. */
  readonly currentId: string
}

/** Changes whenever the list or any child in it does. */
export const roster = createStore<Roster>(() => ({ ids: [], currentId: '' }))

const stores = new Map<string, SavedStore<StampedChild>>()
/** Children changed in this tab, who exist even if they could not be written. */
const changedHere = new Set<string>()
/** Deletions whose marker could not be written. */
const deletedHere = new Map<string, string>()

/** A marker begins with the day of the deletion, and holds this once nothing of her is left. */
export const ERASED = 'erased'

/** A child is parsed when she is first asked for, so a class starts as fast as one child. */
export function storeOf(id: string): SavedStore<StampedChild> {
  const known = stores.get(id)
  if (known) return known
  const store = savedStore(CHILD_PREFIX + id, blankChild(id), {
    kind: 'child',
    pack: packChild,
    unpack: (saved, onDamage) => unpackChild(id, saved, onDamage),
    merge: mergeChildren,
  })
  store.api.subscribe(() => {
    changedHere.add(id)
    roster.setState({})
  })
  stores.set(id, store)
  return store
}

export const deletedIds = (): string[] => [...new Set([...namesUnder(DELETED_PREFIX), ...deletedHere.keys()])]

export const deletionOf = (id: string): string | null => deletedHere.get(id) ?? readLocal(DELETED_PREFIX + id)

export const awaitsErasing = (id: string): boolean => deletionOf(id) !== ERASED

/** Deleted or not. */
export const keptIds = (): string[] => [...new Set([...namesUnder(CHILD_PREFIX), ...changedHere])].sort()

/** Lists the children from the keys alone. With none, there is one who is not saved until she changes. */
export function refreshRoster(wanted = roster.getState().currentId): void {
  preferenceStore.refresh()
  const deleted = deletedIds()
  const ids = keptIds().filter((id) => !deleted.includes(id))
  const { lastChild } = preferences()
  // Her id is noted at once, so that a second tab on a first visit is the same child.
  if (ids.length === 0 && (!lastChild || deleted.includes(lastChild))) setPreferences({ lastChild: newId() })
  const last = preferences().lastChild ?? ''
  if (ids.length === 0) ids.push(last)
  const currentId = [wanted, last].find((id) => ids.includes(id)) ?? ids[0] ?? last
  const before = roster.getState()
  if (currentId !== before.currentId || ids.join() !== before.ids.join()) roster.setState({ ids, currentId })
}

export function saveChild(id: string): void {
  changedHere.add(id)
  storeOf(id).save()
}

/** The marker is a key of its own, so a tab that still has her open cannot write her back. */
export function markDeleted(id: string, day: string): void {
  const trouble = writeLocal(DELETED_PREFIX + id, day)
  noteTrouble(DELETED_PREFIX + id, trouble)
  if (trouble) deletedHere.set(id, day)
  else deletedHere.delete(id)
}

export function unmarkDeleted(id: string): void {
  removeLocal(DELETED_PREFIX + id)
  noteTrouble(DELETED_PREFIX + id, null)
  deletedHere.delete(id)
}

export function forgetChild(id: string): void {
  removeLocal(CHILD_PREFIX + id)
  noteTrouble(CHILD_PREFIX + id, null)
  stores.delete(id)
  changedHere.delete(id)
  roster.setState({})
}

export function takeInOtherTabs(): void {
  refreshRoster()
  for (const [id, store] of stores) {
    if (roster.getState().ids.includes(id)) store.confirm()
  }
}

refreshRoster()
if (typeof window !== 'undefined') {
  window.addEventListener('storage', takeInOtherTabs)
  // A tab that was frozen in the background gets no storage events.
  window.addEventListener('visibilitychange', takeInOtherTabs)
}

/** Ink may be the first thing that she makes, and must not belong to a child who was never saved. */
export function keepChild(id: string): void {
  if (roster.getState().ids.includes(id) && !keptIds().includes(id)) saveChild(id)
}
