import { useSyncExternalStore } from 'react'
import type { Glass } from '../../sheet/layout'

function onResize(changed: () => void): () => void {
  addEventListener('resize', changed)
  return () => removeEventListener('resize', changed)
}

export const useGlass = (): Glass => ({
  width: useSyncExternalStore(onResize, () => document.documentElement.clientWidth),
  height: useSyncExternalStore(onResize, () => document.documentElement.clientHeight),
})
