import { shuffled } from '../../geometry/chance'
import { beatsOf } from '../../kana/beats'
import { lowestFirst } from '../lists'
import { hasTaughtBeats, taughtSpecials } from '../specials'
import { onlyTraces } from '../steadiness'
import type { DrumTask, PlayKind } from './activityKind'
import { isPictured, toddlersWords, wordsInReach } from './material'

/** How much of luck's range the latest special beat is worth. */
const LATEST_SPECIAL = 0.5
/** Drumming needs no letters. Until hers make so many words, she also drums a toddler's, of up to so many beats. */
const FEWEST_WORDS = 12
const MOST_BEATS = 3

/** She drums a word's beats, and sees each become its letter. It is no test, so nothing of it is kept. */
export const beatsKind: PlayKind<DrumTask> = {
  offers(child, context) {
    const latest = taughtSpecials(child).pop()
    const hasLatest = (text: string) =>
      beatsOf(text).some(({ specials }) => latest && specials.includes(latest))
    const hers = lowestFirst(
      wordsInReach(child, context),
      (text) => context.chance() - (hasLatest(text) ? LATEST_SPECIAL : 0),
    )
    if (hers.length >= FEWEST_WORDS && !onlyTraces(child)) return hers
    const heard = toddlersWords(child)
      .map(({ text }) => text)
      .filter((text) => text.length > 1 && text.length <= MOST_BEATS && hasTaughtBeats(child, text))
    return [...new Set([...(onlyTraces(child) ? [] : hers), ...shuffled(heard, context.chance)])]
  },
  suits: isPictured,
  tasks: (_, text) => [{ type: 'drum', beats: beatsOf(text).length }],
  record: (child) => child,
  turns: () => 0.8,
}
