import { isMadeUp, withoutWord } from '../../learning/madeUp'
import { childOf, updateChild } from '../../storage/children/children'
import { readDrawings } from '../../storage/records/drawings'
import { deleteThing } from '../../storage/records/things'

/** A word that she made up leaves her garden, with its label, if it has no drawing left. */
export async function leaveGarden(childId: string, text: string): Promise<void> {
  const { found, whole } = await readDrawings(childId, [text])
  if (!whole || found.length > 0 || !isMadeUp(childOf(childId), text)) return
  updateChild(childId, (child) => withoutWord(child, text))
  await deleteThing(childId, text)
}
