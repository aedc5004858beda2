import { pick } from '../../geometry/chance'
import { beatsOf } from '../../kana/beats'
import { baseOf } from '../../kana/chart'
import type { Word } from '../../words/word'
import type { Child } from '../child'
import { soundAlike } from '../lookAlikes'
import { recordReading } from '../reading'
import type { ChooseTask, PlayKind } from './activityKind'
import { audibleLetters, chanceFor, leastReadFirst, namedPictures, otherPictures } from './material'

/** きゅうり begins with きゅ, not with き. */
const beginningWith = (child: Child, kana: string): Word[] =>
  namedPictures(child).filter(
    ({ text }) => text.length > 1 && text[0] === kana && beatsOf(text)[0]?.text === kana,
  )

/** She sees and hears a letter, and picks the picture that begins with its sound. */
export const firstSoundKind: PlayKind<ChooseTask> = {
  offers: (child, { chance, isMet }) =>
    leastReadFirst(
      child,
      audibleLetters(child).filter((kana) => isMet(kana) && beginningWith(child, kana).length > 0),
      chance,
    ),
  suits: (child, kana) => beginningWith(child, kana).length > 0,
  tasks(child, kana) {
    const word = pick(beginningWith(child, kana), chanceFor(child, kana))
    if (!word) return []
    // Nor may another have the sound further on, which she would hear and be right about.
    const others = otherPictures(
      child,
      word,
      ({ text }) =>
        ![...text].some((each) => soundAlike(each, kana) || soundAlike(baseOf(each), baseOf(kana))),
    )
    return [{ type: 'choose', answers: [word.text], choices: [word.text, ...others] }]
  },
  record: (child, kana, { outcome }) => recordReading(child, kana, outcome),
  turns: () => 0.8,
}
