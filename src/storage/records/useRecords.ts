import { useEffect, useState } from 'react'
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

/** Loads what is `asked` for, which must be JSON, and again after each change to a record of these kinds. With `null` it waits. */
export function useRecords<A, T>(
  childId: string,
  kinds: readonly RecordKind[],
  load: Load<A, T>,
  asked: A | null,
): Loading<T> {
  const [shown, setShown] = useState(lastShown.get(load))
  const [key, kindsText] = [asked === null ? undefined : JSON.stringify({ asked }), kinds.join()]
  useEffect(() => {
    if (key === undefined) return
    let wanted = true
    const { asked } = JSON.parse(key) as { asked: A }
    const reload = async () => {
      const loaded = { childId, key, value: await load(childId, asked) }
      if (!wanted) return
      // Her records may change before it is next shown, so it will not be current.
      lastShown.set(load, { ...loaded, key: '' })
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
  }, [childId, kindsText, load, key])
  const isHers = shown?.childId === childId
  return { value: isHers ? (shown.value as T) : null, isCurrent: isHers && shown.key === key }
}
