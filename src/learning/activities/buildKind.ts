import { isPlain } from '../../kana/chart'
import { lowestFirst } from '../lists'
import { lookAlike } from '../lookAlikes'
import { recordStage } from '../progress'
import { recordReading } from '../reading'
import { isLittle } from '../steadiness'
import type { ChooseTask, PlayKind } from './activityKind'
import { isPictured, leastReadFirst, otherLetters, wordsInReach, wordsToRead } from './material'

/** With spare tiles, the last square is a choice too. */
const SPARE_TILES = { shortWord: 2, longWord: 1 }
const SHORT_WORD = 3

/** She puts tiles into a picture's squares. A lesson takes a word that she has traced and not yet built. */
export const buildKind: PlayKind<ChooseTask> = {
  offers(child, context) {
    // The tiles talk, which is help enough for all but a little one.
    const reach = isLittle(child) ? wordsToRead : wordsInReach
    const words = leastReadFirst(child, reach(child, context), context.chance)
    const isNext = (text: string) => text in child.words && !child.words[text]?.stage
    return context.venue === 'lesson'
      ? words.filter(isNext)
      : lowestFirst(words, (text) => (isNext(text) ? 0 : 1))
  },
  suits: isPictured,
  tasks(child, text) {
    const answers = [...text]
    const count = SPARE_TILES[text.length <= SHORT_WORD ? 'shortWord' : 'longWord']
    const spare = otherLetters(
      child,
      text,
      count,
      [],
      (other) => isPlain(other) && !answers.some((kana) => lookAlike(kana, other)),
    )
    return [{ type: 'choose', answers, choices: [...answers, ...spare] }]
  },
  record(child, text, { outcome }) {
    const read = recordReading(child, text, outcome)
    return outcome === 'unaided' ? recordStage(read, text, 'built') : read
  },
  turns: (text) => 0.4 + text.length * 0.25,
}
