import { lettersIn } from '../../kana/chart'
import { modelOf } from '../../kana/models'
import { familiarityOf } from '../../words/familiarity'
import type { PlanContext } from '../activities/activityKind'
import { namedPictures } from '../activities/material'
import type { Child } from '../child'
import { daysBetween } from '../day'
import { lowestFirst } from '../lists'
import { isLittle } from '../steadiness'
import { costAfter, isBeginner, wordsOfLastLesson } from './lessonWords'

/** A word's effort is its strokes, and so many more for each letter. With this much a slow child is done in time. */
const EFFORT = { letter: 2, most: 10 }
/** A word of her garden comes again after so many days. */
const RESTS_DAYS = 10

const effortOf = (text: string): number =>
  lettersIn(text).reduce((sum, kana) => sum + EFFORT.letter + modelOf(kana).length, 0)

/**
 * A short word to come alive at the start of a lesson of these letters, which may end with one of `taken`. A child who stays to the end gets her
 * new word there, and here one from her garden, so that its places do not all open in a month.
 */
export function openingWord(
  child: Child,
  letters: readonly string[],
  taken: readonly string[],
  { today, chance }: PlanContext,
): string | undefined {
  const { lesson, words, wish } = child
  const left = [...taken, ...wordsOfLastLesson(child), wish?.word]
  const isReady = (kana: string): boolean => letters.includes(kana) || kana in child.letters
  const strangeAtMost = isLittle(child) ? 0 : 1
  const short = namedPictures(child)
    .map(({ text }) => text)
    .filter((text) => !left.includes(text) && text.length * EFFORT.letter < EFFORT.most)
    .filter((text) => effortOf(text) <= EFFORT.most && (text in words || familiarityOf(text) !== 'later'))
    .filter((text) => [...new Set(text)].filter((kana) => !isReady(kana)).length <= strangeAtMost)
  const fresh = short.filter((text) => !(text in words))
  const easy = isBeginner(child) ? fresh.filter((text) => familiarityOf(text) === 'two') : fresh
  const old = short.filter((text) => text in words)
  const rested = old.filter(
    (text) => Math.abs(daysBetween(words[text]?.lastOn ?? today, today)) >= RESTS_DAYS,
  )
  const getsNoOther = taken.length === 0 || (lesson !== null && lesson.done < lesson.activities.length)
  const best = (getsNoOther ? [easy, fresh, rested, old] : [rested, easy, old, fresh]).find(
    ({ length }) => length > 0,
  )
  return lowestFirst(best ?? [], costAfter(child, letters, chance))[0]
}
