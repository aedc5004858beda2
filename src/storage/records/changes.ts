import type { Kind } from './records'

type Listener = (childId: string, kind: Kind) => void

const listeners = new Set<Listener>()

export function onInkChange(listener: Listener): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export function inkChanged(childId: string, kind: Kind): void {
  for (const listener of listeners) listener(childId, kind)
}
