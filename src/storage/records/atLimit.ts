import { namesOnShelf } from './database'
import { RULES } from './records'

/** A child can have every letter, but only so many of these. */
const LIMITED = ['card', 'word'] as const

/** The ids of the children who have room for no more of each. */
export type FullShelves = Record<(typeof LIMITED)[number], string[]>

/** Counts keys only, so it is quick for a whole class. */
export async function fullShelves(childIds: readonly string[]): Promise<FullShelves> {
  const full: FullShelves = { card: [], word: [] }
  for (const id of childIds) {
    for (const kind of LIMITED) {
      if ((await namesOnShelf(id, kind)).size >= RULES[kind].most) full[kind].push(id)
    }
  }
  return full
}
