import { beatsOf } from '../../kana/beats'
import { lowestFirst } from '../lists'
import { taughtSpecials } from '../specials'
import type { DrumTask, PlayKind } from './activityKind'
import { isPictured, wordsInReach } from './material'

/** How much of luck's range the latest special beat is worth. */
const LATEST_SPECIAL = 0.5

/** She drums a word's beats, and sees each become its letter. It is no test, so nothing of it is kept. */
export const beatsKind: PlayKind<DrumTask> = {
  offers(child, context) {
    const latest = taughtSpecials(child).pop()
    const hasLatest = (text: string) =>
      beatsOf(text).some(({ specials }) => latest && specials.includes(latest))
    return lowestFirst(
      wordsInReach(child, context),
      (text) => context.chance() - (hasLatest(text) ? LATEST_SPECIAL : 0),
    )
  },
  suits: isPictured,
  tasks: (_, text) => [{ type: 'drum', beats: beatsOf(text).length }],
  record: (child) => child,
  turns: () => 0.8,
}
