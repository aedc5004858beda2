import { useEffect, useEffectEvent } from 'react'
import type { Read } from './database'
import { onInkChange } from './listeners'

/**
 * Reads what she is about to work on, once: following it would read it again after each stroke. If it could not
 * be read, `onRead` is called again when it can.
 */
export function useOpened<T>(load: () => Promise<Read<T>>, onRead: (read: Read<T>) => void): void {
  const fetch = useEffectEvent(load)
  const tell = useEffectEvent(onRead)
  useEffect(() => {
    let wanted = true
    async function open(): Promise<void> {
      const read = await fetch()
      if (!wanted) return
      wanted = !read.whole
      tell(read)
    }
    const stop = onInkChange((changed) => void (wanted && !changed && open()))
    void open()
    return () => {
      wanted = false
      stop()
    }
  }, [])
}
