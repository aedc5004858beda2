import { allChildren, currentChild } from '../children/children'
import { askForPersistence } from './health'
import { readSize } from '../records/database'
import { DELETED_PREFIX, noteTrouble, removeLocal, troubleWith, writeLocal } from '../local/local'
import { preferenceStore } from '../preferences'
import { deletedIds, deletionOf, markDeleted, takeInOtherTabs } from '../children/roster'

const PROBE_KEY = 'nazotte:probe'
/** About what a lesson adds. */
const PROBE_LENGTH = 500

/** Writes again whatever could not be written, since there may be room now, and sees whether more would fit. */
export function retrySaving(): void {
  takeInOtherTabs()
  preferenceStore.confirm()
  for (const id of deletedIds().filter((each) => troubleWith(DELETED_PREFIX + each)))
    markDeleted(id, deletionOf(id) ?? '')
  noteTrouble(PROBE_KEY, writeLocal(PROBE_KEY, '.'.repeat(PROBE_LENGTH)))
  removeLocal(PROBE_KEY)
}

/** Tries each store now, so that the health is true even if nothing has been saved on this visit. */
export async function checkSaving(): Promise<void> {
  retrySaving()
  allChildren()
  // Firefox answers only when its prompt is answered.
  void askForPersistence()
  await readSize(currentChild().id)
}
