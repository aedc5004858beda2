import { useDeferredValue, useEffect, useState } from 'react'
import { onInkChange } from './changes'
import type { RecordKind } from './records'

/** What each loader last showed, so that coming back to a screen does not flash it empty. */
const lastShown = new Map<unknown, { readonly childId: string; readonly value: unknown }>()

/** `null` until loaded. Loads again after each change, and on return from the background or another tab. */
export function useRecords<T>(
  childId: string,
  kind: RecordKind,
  load: (childId: string) => Promise<T>,
): T | null {
  const [shown, setShown] = useState(lastShown.get(load))
  // The screen comes first: loading brings in the code for IndexedDB.
  const ready = useDeferredValue(true, false)
  useEffect(() => {
    if (!ready) return
    let wanted = true
    async function reload() {
      const loaded = { childId, value: await load(childId) }
      if (!wanted) return
      lastShown.set(load, loaded)
      setShown(loaded)
    }
    const onReturn = () => void (document.hidden || reload())
    const stop = onInkChange((whose, what) => void (whose === childId && what === kind && reload()))
    document.addEventListener('visibilitychange', onReturn)
    void reload()
    return () => {
      wanted = false
      stop()
      document.removeEventListener('visibilitychange', onReturn)
    }
  }, [childId, kind, load, ready])
  return shown?.childId === childId ? (shown.value as T) : null
}
