import { betweenStrokes } from '../board/input/betweenStrokes'
import { onHealthChange, reportHealth, storageHealth } from '../storage/health/health'
import { probeDatabase } from '../storage/records/herInk'
import { otherParkedKeys } from '../storage/records/waiting'
import { retryWait } from '../ui/routing/retryWait'

/** Saves what an earlier page parked, and tries the database again: while it fails, and after the background. */
export function watchStorage(): void {
  let failures = 0
  let callOff: (() => void) | undefined

  async function probe(): Promise<void> {
    callOff?.()
    await probeDatabase()
    callOff = undefined
    if (!storageHealth().ink) failures = 0
    probeLater()
  }

  function probeLater(): void {
    if (storageHealth().ink) callOff ??= betweenStrokes(() => void probe(), retryWait(++failures))
  }

  onHealthChange(probeLater)
  addEventListener('online', () => storageHealth().ink && void probe())
  document.addEventListener('visibilitychange', async () => {
    if (document.hidden) return
    if (history.state?.reconnected) history.replaceState({ ...history.state, reconnected: false }, '')
    await probe()
    // It may have been lost before this page ever opened it.
    if (storageHealth().ink === 'forbidden') reportHealth({ disconnected: true })
  })
  if (otherParkedKeys().length > 0) betweenStrokes(() => void probe())
}
