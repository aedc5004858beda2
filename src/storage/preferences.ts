import * as v from 'valibot'
import { useStore } from 'zustand'
import type { Day } from '../learning/child'
import { Count, DayText, Id, WordText, validFields } from './checked'
import { PREFERENCES_KEY } from './local/local'
import { savedStore } from './local/savedStore'

/** What belongs to this device rather than to a child. It is in no backup. */
export interface Preferences {
  /** The tag of the grown-ups' language. `null`, or one that the app does not speak, follows the device. */
  readonly language: string | null
  readonly installDismissed: boolean
  readonly lastBackup: Day | null
  /** The id of the child with whom the app opens. */
  readonly lastChild: string | null
  /** When the app was last touched, in milliseconds since 1970. It is kept only while there are several children. */
  readonly usedAt: number | null
  /** By child, how many of the garden's places she has been told of. */
  readonly placesSeen: Readonly<Record<string, number>>
  /** By child, a mark for each of her latest things that she has seen in the garden. */
  readonly thingsSeen: Readonly<Record<string, number[]>>
  /** By child, a word that she has written and has yet to see come alive. */
  readonly wordsToShow: Readonly<Record<string, string>>
}

const DEFAULTS: Preferences = {
  language: null,
  installDismissed: false,
  lastBackup: null,
  lastChild: null,
  usedAt: null,
  placesSeen: {},
  thingsSeen: {},
  wordsToShow: {},
}

const SCHEMAS = {
  // Every language tag has the form of an id.
  language: v.nullable(Id),
  installDismissed: v.boolean(),
  lastBackup: v.nullable(DayText),
  lastChild: v.nullable(Id),
  usedAt: v.nullable(Count),
  placesSeen: v.record(Id, Count),
  thingsSeen: v.record(Id, v.array(Count)),
  wordsToShow: v.record(Id, WordText),
}

export const preferenceStore = savedStore<Preferences>(PREFERENCES_KEY, DEFAULTS, {
  kind: 'device',
  pack: (value) => value,
  unpack: (saved, onDamage) => validFields<Preferences>(SCHEMAS, DEFAULTS, saved, onDamage),
  merge: (_mine, saved) => saved,
})

export const preferences = (): Preferences => preferenceStore.api.getState()

export const usePreferences = (): Preferences => useStore(preferenceStore.api)

export function setPreferences(change: Partial<Preferences>): void {
  preferenceStore.update((before) => ({ ...before, ...change }))
}
