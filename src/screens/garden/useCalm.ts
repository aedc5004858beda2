import { useSyncExternalStore } from 'react'

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)')

function subscribe(onChange: () => void): () => void {
  reducedMotion.addEventListener('change', onChange)
  return () => reducedMotion.removeEventListener('change', onChange)
}

export const useCalm = (): boolean => useSyncExternalStore(subscribe, () => reducedMotion.matches)
