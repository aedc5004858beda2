import { useSyncExternalStore } from 'react'

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)')

export const prefersCalm = (): boolean => reducedMotion.matches

function subscribe(onChange: () => void): () => void {
  reducedMotion.addEventListener('change', onChange)
  return () => reducedMotion.removeEventListener('change', onChange)
}

export const useCalm = (): boolean => useSyncExternalStore(subscribe, prefersCalm)
