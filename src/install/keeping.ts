import { isSafari, type Device } from './way'

/** What keeps the browser from clearing her work, if anything does. */
type Keeping = 'installed' | 'onlyInstalled' | 'persistent' | 'evictable'

/** Older Safari answers yes to every `persist()` and still clears a site after seven days, so its answer is not used. */
export function keepingOn(device: Device, persistent: boolean | null): Keeping {
  if (isSafari(device)) return device.installed ? 'installed' : 'onlyInstalled'
  return persistent ? 'persistent' : 'evictable'
}
