import { useSyncExternalStore } from 'react'
import { createStore } from 'zustand'

/** Why something could not be written. `newer`: a later version of the app saved it, so it is left alone. */
export type Trouble = 'full' | 'forbidden' | 'newer'

export interface StorageHealth {
  /** Progress and settings, in localStorage. */
  readonly progress: Trouble | null
  /** Ink and cards, in IndexedDB. */
  readonly ink: Trouble | null
  /** Whether IndexedDB has stopped answering this page, and may answer a new one. */
  readonly disconnected: boolean
  /** Whether something saved could not be read, and the parent has yet to acknowledge it. */
  readonly damaged: boolean
  /** Whether the browser has promised not to evict this site. `null` until it has answered, or if it cannot. */
  readonly persistent: boolean | null
}

const health = createStore<StorageHealth>(() => ({
  progress: null,
  ink: null,
  disconnected: false,
  damaged: false,
  persistent: null,
}))

export const storageHealth = health.getState

export function reportHealth(change: Partial<StorageHealth>): void {
  const next = { ...health.getState(), ...change }
  if (JSON.stringify(next) !== JSON.stringify(health.getState())) health.setState(next)
}

// A child is first read while React renders, when no other component may be updated.
export const onHealthChange = (listener: () => void): (() => void) =>
  health.subscribe(() => void Promise.resolve().then(listener))

export const useStorageHealth = (): StorageHealth => useSyncExternalStore(onHealthChange, storageHealth)

export const troubleOf = (error: unknown): Trouble => {
  const name = (error as { name?: string } | null)?.name ?? ''
  return /quota/i.test(name) ? 'full' : name === 'VersionError' ? 'newer' : 'forbidden'
}

/** Safari evicts a site that has gone unused for seven days, unless it has granted this. */
export async function askForPersistence(): Promise<void> {
  try {
    reportHealth({ persistent: (await navigator.storage.persisted()) || (await navigator.storage.persist()) })
  } catch {
    // There is no navigator.storage over plain HTTP or before Safari 15.2.
  }
}
