import { useDeferredValue, useEffect, useState } from 'react'
import { onInkChange } from './listeners'
import type { RecordKind } from './records'

type Load<A, T> = (childId: string, asked: A) => Promise<T>

interface Loaded {
  readonly childId: string
  readonly key: string
  readonly value: unknown
}

/** `value` is `null` until something has come, and is what was asked for earlier until it `isCurrent`. */
export interface Loading<T> {
  readonly value: T | null
  readonly isCurrent: boolean
}

/** What each loader last showed, so that coming back to a screen does not flash it empty. */
const lastShown = new Map<unknown, Loaded>()

/** Loads what is `asked` for, which must be JSON, and again after each change to a record of these kinds. */
export function useRecords<A, T>(
  childId: string,
  kinds: readonly RecordKind[],
  load: Load<A, T>,
  asked: A,
): Loading<T> {
  const [shown, setShown] = useState(lastShown.get(load))
  const [key, kindsText] = [JSON.stringify([asked]), kinds.join()]
  // The screen comes first: loading brings in the code for IndexedDB.
  const ready = useDeferredValue(true, false)
  useEffect(() => {
    if (!ready) return
    let wanted = true
    async function reload() {
      const loaded = { childId, key, value: await load(childId, JSON.parse(key)[0] ?? undefined) }
      if (!wanted) return
      lastShown.set(load, loaded)
      setShown(loaded)
    }
    const stop = onInkChange((changed) => {
      if (changed?.some((each) => each.childId === childId && kindsText.includes(each.kind)) ?? true)
        void reload()
    })
    void reload()
    return () => {
      wanted = false
      stop()
    }
  }, [childId, kindsText, load, key, ready])
  const isHers = shown?.childId === childId
  return { value: isHers ? (shown.value as T) : null, isCurrent: isHers && shown.key === key }
}
