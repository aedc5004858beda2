import { create } from 'zustand'
import type { Child } from '../learning/child'
import { useChild, useChildren } from '../storage/children/children'

const useShownId = create<string | null>(() => null)

/** Looking at a child does not change who is playing. `null` goes back to the one who is. */
export const showChild = (id: string | null): void => useShownId.setState(id, true)

/** The child whom the corner's pages are about. */
export function useShownChild(): Child {
  const id = useShownId()
  const playing = useChild()
  return useChildren().find((child) => child.id === id) ?? playing
}
