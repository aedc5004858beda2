/** Long enough to bridge the gaps in a row of phrases. */
const KEEP_MS = 2000

let holders = 0
let timer: ReturnType<typeof setTimeout> | undefined

function setType(type: 'playback' | 'auto'): void {
  const { audioSession } = navigator as { audioSession?: { type: string } }
  if (audioSession && audioSession.type !== type) audioSession.type = type
}

/**
 * Call just before something sounds, and call what it gives when that is over. Silent mode mutes Web Audio on iOS
 * unless the session is `playback`, but that type stops the family's music, so it is held no longer than needed.
 */
export function claimSession(): () => void {
  let held = true
  holders++
  clearTimeout(timer)
  setType('playback')
  return () => {
    if (held && --holders === 0) timer = setTimeout(() => setType('auto'), KEEP_MS)
    held = false
  }
}
