import type { Word } from '../../words/word'
import { wordOf } from '../../words/words'
import { soundAlike } from '../lookAlikes'
import { isNearlyRead, recordReading } from '../reading'
import type { ChooseTask, PlayKind } from './activityKind'
import { isPictured, leastReadFirst, otherPictures, wordsToRead } from './material'

/** She sees a word, unspoken, and picks its picture. Once its first letter is easy, that is no longer enough. */
export const readKind: PlayKind<ChooseTask> = {
  offers: (child, context) => leastReadFirst(child, wordsToRead(child, context), context.chance),
  suits: isPictured,
  tasks(child, text) {
    const word = wordOf(text)
    if (!word) return []
    const first = text.charAt(0)
    const beginsAlike = (other: Word) => soundAlike(other.text.charAt(0), first)
    const later = isNearlyRead(child, first)
    const others = otherPictures(child, word, (other) => later || !beginsAlike(other), beginsAlike)
    return [{ type: 'choose', answers: [text], choices: [text, ...others] }]
  },
  record: (child, text, { outcome }) => recordReading(child, text, outcome),
  turns: () => 0.8,
}
