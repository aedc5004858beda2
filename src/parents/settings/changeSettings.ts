import type { Settings } from '../../learning/child'
import { updateChild, type Refusal } from '../../storage/children/children'

export const changeSettings = (id: string, change: Partial<Settings>): Refusal | null =>
  updateChild(id, (child) => ({ ...child, settings: { ...child.settings, ...change } }))
