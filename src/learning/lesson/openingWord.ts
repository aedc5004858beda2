import { familiarityOf } from '../../words/familiarity'
import type { PlanContext } from '../activities/activityKind'
import { namedPictures } from '../activities/material'
import type { Child } from '../child'
import { daysBetween } from '../day'
import { lowestFirst } from '../lists'
import { placesOnPaths } from '../path'
import { isLittle } from '../steadiness'
import { costAfter, effortOf, isBeginner, wordsOfLastLesson } from './lessonWords'

/** With a word of this effort even a slow child is done in time. */
const MOST_EFFORT = 10
/** Against a letter that she has not met, for each place down her path: む is no letter to begin with. */
const EACH_PLACE = 0.15
/** A word of her garden comes again after so many days. */
const RESTS_DAYS = 10

/**
 * A short word to come alive at the start of a lesson of these letters, which may end with one of `taken`.
 * A child who stays to the end gets her new word there, and here one from her garden, so that its places do
 * not all open in a month.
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
    .filter((text) => !left.includes(text))
    .filter((text) => effortOf(text) <= MOST_EFFORT && (text in words || familiarityOf(text) !== 'later'))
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
  const [cost, places] = [costAfter(child, letters, chance), placesOnPaths(child)]
  const farthest = (text: string): number =>
    Math.max(0, ...[...text].map((kana) => (isReady(kana) ? 0 : (places.get(kana) ?? 0))))
  return lowestFirst(best ?? [], (text) => cost(text) + farthest(text) * EACH_PLACE)[0]
}
