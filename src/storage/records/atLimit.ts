import { recordNames } from './database'
import { RULES } from './records'

/** A child can have every letter, but only so many of these. */
export const LIMITED = ['card', 'word', 'writing', 'drawing'] as const

/** The ids of the children who have room for no more of each. */
export type ChildrenAtLimit = Record<(typeof LIMITED)[number], string[]>

export const nobodyAtLimit = (): ChildrenAtLimit => ({ card: [], word: [], writing: [], drawing: [] })

/** Counts keys only, so it is quick for a whole class. */
export async function childrenAtLimit(childIds: readonly string[]): Promise<ChildrenAtLimit> {
  const full = nobodyAtLimit()
  for (const id of childIds) {
    for (const kind of LIMITED) {
      if ((await recordNames(id, kind)).size >= RULES[kind].most) full[kind].push(id)
    }
  }
  return full
}
