import type { Finished } from '../../paper/finish'
import { saveWriting } from '../../storage/records/paper'
import { deleteSheet } from '../../storage/records/sheet'

/** It goes on her parent's list, and then off the paper. */
export async function keepWriting(
  childId: string,
  { text, inks, helped }: Finished,
  meant = '',
): Promise<void> {
  await Promise.all([saveWriting(childId, { text, meant, letters: inks, helped }), deleteSheet(childId)])
}
