import { pick } from '../../geometry/chance'
import { beatsOf } from '../../kana/beats'
import { baseOf } from '../../kana/chart'
import type { Word } from '../../words/word'
import type { Child } from '../child'
import { soundAlike } from '../lookAlikes'
import { recordReading } from '../reading'
import { isLittle } from '../steadiness'
import type { ChooseTask, PlayKind } from './activityKind'
import {
  audibleLetters,
  chanceFor,
  leastReadFirst,
  namedPictures,
  otherPictures,
  toddlersWords,
} from './material'

/** きゅうり begins with きゅ, not with き. */
const beginningWith = (words: readonly Word[], kana: string): Word[] =>
  words.filter(({ text }) => text.length > 1 && text[0] === kana && beatsOf(text)[0]?.text === kana)

const picturesFor = (child: Child): Word[] => (isLittle(child) ? toddlersWords : namedPictures)(child)

/** She sees and hears a letter, and picks the picture that begins with its sound. */
export const firstSoundKind: PlayKind<ChooseTask> = {
  offers(child, { chance, isMet }) {
    const pictures = picturesFor(child)
    const letters = audibleLetters(child).filter(
      (kana) => isMet(kana) && beginningWith(pictures, kana).length > 0,
    )
    return leastReadFirst(child, letters, chance)
  },
  suits: (child, kana) => beginningWith(namedPictures(child), kana).length > 0,
  tasks(child, kana) {
    // Her hand may have changed since this was planned.
    const among = (words: readonly Word[]) => pick(beginningWith(words, kana), chanceFor(child, kana))
    const word = among(picturesFor(child)) ?? among(namedPictures(child))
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
