import { create } from 'zustand'
import type { Tool } from '../../board/ink/liveStroke'
import type { Crayon } from '../../geometry/ink'
import { useChild } from '../../storage/children/children'

/** The crayon stays in her hand from one letter to the next. */
const useCrayon = create<Crayon>(() => 'blue')

export const pickCrayon = (crayon: Crayon): void => useCrayon.setState(crayon, true)

export function useTool(): Tool {
  return { crayon: useCrayon(), brush: useChild().settings.ink === 'brush' }
}
