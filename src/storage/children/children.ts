import { useStore } from 'zustand'
import { useShallow } from 'zustand/react/shallow'
import { ANIMALS, DEFAULT_SETTINGS, type Animal, type Child, type Settings } from '../../learning/child'
import { dayOf } from '../../learning/day'
import { askForPersistence } from '../health/health'
import { MAX_CHILDREN, MAX_OWN_WORDS } from '../limits'
import { CHILD_PREFIX, troubleWith } from '../local/local'
import { newId } from '../newId'
import { setPreferences } from '../preferences'
import {
  deletionOf,
  ERASED,
  keptIds,
  markDeleted,
  refreshRoster,
  roster,
  saveChild,
  storeOf,
  unmarkDeleted,
} from './roster'
import { stampChanges } from './stamps'

/** Why a change was not made. */
export type Refusal = 'tooManyChildren' | 'tooManyOwnWords' | 'noSuchChild'

export const childOf = (id: string): Child => storeOf(id).api.getState().child

/** There always is one: a first visit needs no set-up. */
export const currentChild = (): Child => childOf(roster.getState().currentId)

export const allChildren = (): Child[] => roster.getState().ids.map(childOf)

export const useChild = (): Child => useStore(roster, currentChild)

/** Oldest first. This reads every child; `useChildCount` reads none. */
export const useChildren = (): Child[] => useStore(roster, useShallow(allChildren))

export const useChildCount = (): number => useStore(roster, ({ ids }) => ids.length)

let askedForPersistence = false

/** `change` is given the latest child, with any other tab's work in her. Gives `null` if it was made. */
export function updateChild(id: string, change: (child: Child) => Child): Refusal | null {
  if (!roster.getState().ids.includes(id) && !keptIds().includes(id)) return 'noSuchChild'
  let refusal: Refusal | null = null
  storeOf(id).update((before) => {
    const next = change(before.child)
    const mostOwnWords = Math.max(MAX_OWN_WORDS, before.child.ownWords.length)
    if (next.ownWords.length > mostOwnWords) refusal = 'tooManyOwnWords'
    return refusal ? before : stampChanges(before, next, Date.now())
  })
  if (!askedForPersistence) void askForPersistence()
  askedForPersistence = true
  return refusal
}

export function selectChild(id: string): void {
  refreshRoster(id)
  setPreferences({ lastChild: roster.getState().currentId })
}

/** A child finds herself by her animal, so no two share one. */
export function freeAnimal(wanted: Animal, others: readonly Child[]): Animal {
  const taken = others.map((child) => child.settings.animal)
  return [wanted, ...ANIMALS].find((animal) => !taken.includes(animal)) ?? wanted
}

/** With no animal given she gets a free one. The current child stays current. */
export function addChild(settings: Partial<Settings> = {}): { id: string } | { refused: Refusal } {
  refreshRoster()
  const { ids, currentId } = roster.getState()
  if (ids.length >= MAX_CHILDREN) return { refused: 'tooManyChildren' }
  // The first child may not have been saved yet, and must not give way to the second.
  saveChild(currentId)
  const id = newId(ids[ids.length - 1])
  const animal = freeAnimal(settings.animal ?? DEFAULT_SETTINGS.animal, allChildren())
  storeOf(id).update((blank) =>
    stampChanges(
      blank,
      { ...blank.child, settings: { ...DEFAULT_SETTINGS, ...settings, animal } },
      Date.now(),
    ),
  )
  refreshRoster()
  return { id }
}

/** Her work is kept until `eraseExpired` erases it. Deleting the only child leaves a new, blank one. */
export function deleteChild(id: string): void {
  if (!roster.getState().ids.includes(id)) return
  saveChild(id)
  markDeleted(id, dayOf(new Date()))
  refreshRoster()
}

export function giveFreeAnimal(id: string): void {
  const others = allChildren().filter((other) => other.id !== id)
  updateChild(id, (child) => {
    const animal = freeAnimal(child.settings.animal, others)
    return animal === child.settings.animal ? child : { ...child, settings: { ...child.settings, animal } }
  })
}

/** The only child, if she looks like the one that a first visit makes. She may yet have a card. */
export function lonePlaceholder(): string | null {
  const [id, ...others] = roster.getState().ids
  // One saved by a newer version only looks blank.
  if (!id || others.length > 0 || troubleWith(CHILD_PREFIX + id) === 'newer') return null
  const { settings, letters, words, ownWords, lessonCount } = childOf(id)
  const unused = Object.keys({ ...letters, ...words }).length + ownWords.length + lessonCount === 0
  const names = Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[]
  return unused && names.every((name) => settings[name] === DEFAULT_SETTINGS[name]) ? id : null
}

/** Gives `null` if she is back. The blank child who stood in for her goes, unless she has been used. */
export function undoDelete(id: string): Refusal | null {
  refreshRoster()
  if (roster.getState().ids.includes(id)) return null
  if (!keptIds().includes(id) || deletionOf(id) === ERASED) return 'noSuchChild'
  if (roster.getState().ids.length >= MAX_CHILDREN) return 'tooManyChildren'
  const standIn = lonePlaceholder()
  unmarkDeleted(id)
  refreshRoster(standIn ? id : undefined)
  if (standIn) void import('./placeholder').then(({ retire }) => retire(standIn))
  else giveFreeAnimal(id)
  return null
}
