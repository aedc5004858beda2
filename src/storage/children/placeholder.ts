import { giveFreeAnimal } from './children'
import { KINDS, readShelf } from '../records/database'
import { ERASED, forgetChild, keptIds, markDeleted, refreshRoster } from './roster'

/** A saved child whose shelves cannot be read just now may have cards on them. */
export async function hasNoInk(id: string): Promise<boolean> {
  const read = await Promise.all(KINDS.map((kind) => readShelf(id, kind)))
  const saved = keptIds().includes(id)
  return read.every(({ shelf, whole }) => shelf.size === 0 && (whole || !saved))
}

/** Takes an unused child off the list. Her marker keeps another tab from bringing her back. */
export function dismiss(id: string): void {
  if (keptIds().includes(id)) markDeleted(id, ERASED)
  forgetChild(id)
  refreshRoster()
}

/** Dismisses her, or, if she has made something after all, lets her stay under an animal of her own. */
export async function retire(id: string): Promise<void> {
  if (await hasNoInk(id)) dismiss(id)
  else giveFreeAnimal(id)
}
