import type { Chance } from '../../geometry/chance'
import type { Child, Lesson } from '../child'
import { isIntroduced } from '../progress'
import { lowestFirst } from '../lists'
import { lookAlike } from '../lookAlikes'
import { effortFor, pictureWordsOf, unwrittenWords } from '../nextWords'
import type { Occasion } from '../activities/activityKind'
import { LESSON_LENGTHS } from './lengths'
import { lettersIn } from '../../kana/chart'

/** Of each four lessons, one ends with a family's own word and one with a word that opens something. */
const CYCLE = { length: 4, ownWord: 1, opener: 3 }
/** In the units of `effortFor`. */
const APPEAL = { letterOfToday: 0.4, newLetter: 1, lookAlikeOfNew: -20, luck: 0.5 }

/** Whether a lesson of her length can end with it. */
export function fitsLesson({ settings }: Child, text: string): boolean {
  const { length } = lettersIn(text)
  return length > 0 && length <= LESSON_LENGTHS[settings.lessonLength].wordLetters
}

export const wordOfLesson = ({ activities }: Lesson): string => activities[activities.length - 1]?.about ?? ''

/** The word that ends a lesson of these letters: one that she has not had, for as long as there is any. */
export function lessonWord(child: Child, letters: readonly string[], occasion: Occasion): string {
  // The last lesson's word sits this one out even if she left before writing it.
  const fits = (text: string) =>
    fitsLesson(child, text) && !(child.lesson && text === wordOfLesson(child.lesson))
  const isFresh = (text: string) => fits(text) && !child.words[text]
  const isTaught = (kana: string) => letters.includes(kana) || isIntroduced(child, kana)
  const { kanaName } = child.settings
  if (isFresh(kanaName) && lettersIn(kanaName).every(isTaught)) return kanaName

  const cost = costAfter(child, letters, occasion.chance)
  const own = lowestFirst(child.ownWords.map(({ text }) => text).filter(isFresh), cost)
  const pictured = lowestFirst(
    unwrittenWords(child)
      .map(({ text }) => text)
      .filter(fits),
    cost,
  )
  const turn = child.lessonCount % CYCLE.length
  const favoured =
    turn === CYCLE.ownWord ? own[0] : turn === CYCLE.opener ? opener(child, pictured, occasion) : undefined
  return favoured ?? pictured[0] ?? own[0] ?? longestAgo(child, fits)
}

function costAfter(child: Child, letters: readonly string[], chance: Chance): (text: string) => number {
  const effort = effortFor(child, letters)
  const fresh = letters.filter((kana) => !isIntroduced(child, kana))
  function appealOf(kana: string): number {
    if (letters.includes(kana)) return fresh.includes(kana) ? APPEAL.newLetter : APPEAL.letterOfToday
    return !child.letters[kana] && fresh.some((other) => lookAlike(kana, other)) ? APPEAL.lookAlikeOfNew : 0
  }
  return (text) =>
    [...new Set(text)].reduce((sum, kana) => sum - appealOf(kana), effort(text) - chance() * APPEAL.luck)
}

/** The first of the words that would open something, unless her last few words have done so already. */
function opener({ words }: Child, texts: readonly string[], { openedBy }: Occasion): string | undefined {
  const written = lowestFirst(Object.entries(words), ([, { firstOn }]) => Date.parse(firstOn)).map(
    ([text]) => text,
  )
  const open = openedBy(written).length
  if (openedBy(written.slice(0, -2)).length < open) return undefined
  return texts.find((text) => openedBy([...written, text]).length > open)
}

function longestAgo(child: Child, fits: (text: string) => boolean): string {
  const texts = pictureWordsOf(child).map(({ text }) => text)
  return texts.filter(fits).reduce((a, b) => (lastOn(child, b) < lastOn(child, a) ? b : a))
}

const lastOn = (child: Child, text: string): string => child.words[text]?.lastOn ?? ''
