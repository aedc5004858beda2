import type { RecordKind } from './records'

type Listener = (childId: string, kind: RecordKind) => void

const listeners = new Set<Listener>()

export function onInkChange(listener: Listener): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export function inkChanged(childId: string, kind: RecordKind): void {
  for (const listener of listeners) listener(childId, kind)
}
