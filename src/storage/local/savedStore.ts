import { createStore, type StoreApi } from 'zustand'
import { persist, type PersistStorage } from 'zustand/middleware'
import { parseWhatIsLeft, type OnDamage } from '../checked'
import { keepDamaged } from '../health/damage'
import { troubleWith, noteTrouble, readLocal, writeLocal } from './local'
import { FORMAT_VERSION, migrate, type SavedKind } from '../versions'

interface Format<T> {
  readonly kind: SavedKind
  readonly pack: (value: T) => unknown
  readonly unpack: (saved: unknown, onDamage: OnDamage) => T
  readonly merge: (mine: T, saved: T) => T
}

export interface SavedStore<T> {
  readonly api: StoreApi<T>
  /** Takes in what another tab has written. */
  readonly refresh: () => void
  /** Re-reads, changes and writes in one go, so that another tab's work is built on, not written over. */
  readonly update: (change: (value: T) => T) => void
  /** Writes, unless storage already holds just this. */
  readonly save: () => void
  /** Re-reads, and writes this tab's last change again if it failed or another tab wrote over it. */
  readonly confirm: () => void
}

/** Left alone, `persist` trusts what it reads, throws when full and overwrites what it cannot parse. */
function guardedStorage<T>({ kind, pack, unpack }: Format<T>): PersistStorage<T> {
  let seen: string | null = null
  let found: 'intact' | 'damaged' | 'newer' = 'intact'
  const onDamage = () => void (found = 'damaged')

  function decode(text: string): T | null {
    const { state, version } = Object(parseWhatIsLeft(text, onDamage)) as Record<string, unknown>
    if (typeof version === 'number' && version > FORMAT_VERSION) {
      found = 'newer'
      return null
    }
    const known = typeof version === 'number' && Number.isInteger(version) && version >= 1
    if (!known) onDamage()
    return unpack(migrate(kind, state, known ? version : FORMAT_VERSION), onDamage)
  }

  return {
    getItem(key) {
      const text = readLocal(key)
      if (text === seen) return null
      seen = text
      found = 'intact' as typeof found
      const state = text === null ? null : decode(text)
      if (found === 'newer') noteTrouble(key, 'newer')
      if (found === 'damaged' && text !== null) noteTrouble(key, keepDamaged(key, text))
      return state && { state, version: FORMAT_VERSION }
    },
    setItem(key, { state, version }) {
      if (found === 'newer') return
      // The version comes first, so that a save that is cut short still shows it.
      const text = JSON.stringify({ version, state: pack(state) })
      if (text === seen) return noteTrouble(key, null)
      const uncopied = found === 'damaged' && seen !== null ? keepDamaged(key, seen) : null
      const trouble = uncopied ?? writeLocal(key, text)
      noteTrouble(key, trouble)
      if (trouble) return
      seen = text
      found = 'intact'
    },
    removeItem() {},
  }
}

/** A value under one localStorage key. It goes on working in memory when it cannot be written. */
export function savedStore<T extends object>(key: string, blank: T, format: Format<T>): SavedStore<T> {
  const api = createStore<T>()(
    persist(() => blank, {
      name: key,
      version: FORMAT_VERSION,
      storage: guardedStorage(format),
      merge: (saved, mine) =>
        !saved ? mine : mine === blank ? (saved as T) : format.merge(mine, saved as T),
    }),
  )
  const refresh = () => void api.persist.rehydrate()
  let unconfirmed = false

  function save() {
    refresh()
    api.setState(api.getState(), true)
  }

  function update(change: (value: T) => T) {
    refresh()
    const next = change(api.getState())
    if (next === api.getState()) return
    unconfirmed = true
    api.setState(next, true)
  }

  // Chromium gives each tab a cache, so two can each write before seeing the other's write.
  function confirm() {
    const before = api.getState()
    refresh()
    const overwritten = unconfirmed && api.getState() !== before
    // Only once for each change, or two tabs that disagreed would answer each other for ever.
    if (overwritten) unconfirmed = false
    if (overwritten || troubleWith(key)) save()
  }

  return { api, refresh, update, save, confirm }
}
