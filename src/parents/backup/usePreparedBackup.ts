import { useEffect, useState } from 'react'
import type { Day } from '../../learning/child'
import { makeBackup, type MadeBackup } from '../../storage/backup/makeBackup'
import { useChildren } from '../../storage/children/children'
import { useStorageHealth } from '../../storage/health/health'
import { onInkChange } from '../../storage/records/listeners'

/** Changes come in bursts; the files are made once it has gone quiet. */
const SETTLE_MS = 150

/**
 * The share sheet opens only straight after a tap, so the files are made beforehand.
 * `null` while they are being made, so that a stale one is never saved.
 */
export function usePreparedBackup(today: Day, waiting: boolean): MadeBackup | 'failed' | null {
  const children = useChildren()
  const { damaged } = useStorageHealth()
  const [made, setMade] = useState<MadeBackup | 'failed' | null>(null)

  useEffect(() => {
    if (waiting) return
    let timer: number | undefined
    let making: AbortController | undefined
    function stop() {
      clearTimeout(timer)
      making?.abort()
      setMade(null)
    }
    function start() {
      stop()
      const { signal } = (making = new AbortController())
      timer = window.setTimeout(async () => {
        const result = await makeBackup(today, signal).catch(() => 'failed' as const)
        if (!signal.aborted) setMade(result)
      }, SETTLE_MS)
    }
    const stopListening = onInkChange(start)
    start()
    return () => {
      stop()
      stopListening()
    }
  }, [children, damaged, today, waiting])

  return made
}
