import { lettersIn } from '../../kana/chart'
import { spellingOf } from '../../words/word'
import { stepToShow } from '../ease'
import { isMadeUp } from '../madeUp'
import { pictureWordsOf } from '../nextWords'
import { recordAttempt, recordWord, stepFor } from '../progress'
import type { ActivityKind, WriteTask } from './activityKind'

/** A word's letters may be new to her, and none can be left out. */
const TURNS_A_LETTER = 1.25

/** She writes a word or a name letter by letter, and it goes into her garden. */
export const wordKind: ActivityKind<WriteTask> = {
  suits: (child, text) =>
    text === child.settings.kanaName ||
    [...pictureWordsOf(child), ...child.ownWords].some((word) => word.text === text),
  tasks(child, text, venue) {
    const shown = venue === 'lesson' ? stepToShow(child) : undefined
    return lettersIn(spellingOf(text)).map((kana) => ({
      type: 'write',
      kana,
      step: shown ?? stepFor(child, kana),
    }))
  },
  record(child, text, { task, attempt }, today) {
    const practised = attempt ? recordAttempt(child, attempt, today) : child
    const isLast = task === lettersIn(spellingOf(text)).length - 1
    return isLast && !isMadeUp(child, text) ? recordWord(practised, text, today) : practised
  },
  turns: (text) => lettersIn(spellingOf(text)).length * TURNS_A_LETTER,
}
