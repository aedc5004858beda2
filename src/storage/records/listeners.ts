import type { Address } from './change'

/** It is given what has changed, or nothing if anything may have, as after the background or a failed read. */
type Listener = (changed?: readonly Address[]) => void

const listeners = new Set<Listener>()

export function onInkChange(listener: Listener): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export function inkChanged(changed?: readonly Address[]): void {
  for (const listener of listeners) listener(changed)
}
