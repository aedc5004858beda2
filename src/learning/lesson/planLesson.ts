import type { PlanContext } from '../activities/activityKind'
import { ACTIVITY_KINDS, KIND_NAMES, type KindName } from '../activities/kinds'
import { warmUpFor } from '../activities/warmUpKind'
import { isHalfDone, type Activity, type Child, type Day, type Lesson } from '../child'
import { lowestFirst } from '../lists'
import { lessonLetters } from './lessonLetters'
import { lessonWords, wordOfLesson } from './lessonWords'
import { mixLesson, OPENING_LETTERS } from './mixLesson'
import { fittedToTime } from './reduceLesson'

/** After so many, the next goes straight from its first letters to the word. */
const LESSONS_WITH_NO_WORD = 2
/** The word that she chooses is at most so much longer than the lesson has time for. */
const OVERRUN_LETTERS = 1

/** A new lesson. Nothing is saved until she has done some of it. */
export function planLesson(child: Child, context: PlanContext): Lesson<KindName> {
  const { today, chance } = context
  const warmUp = warmUpFor(child, chance)
  const isBrief = keepsMissingTheWord(child)
  const letters = lessonLetters(child, today).slice(0, isBrief ? OPENING_LETTERS : undefined)
  const words = lessonWords(child, letters, context)
  const activities: Activity<KindName>[] = [
    { kind: 'warm-up', about: warmUp },
    ...mixLesson(child, letters, words, chance).slice(0, isBrief ? OPENING_LETTERS : undefined),
    { kind: 'word', about: wordToAllowFor(words) },
  ]
  const offer = words.length > 1 && { offer: { words, chosen: false } }
  return { number: child.lessonCount, day: today, activities, done: 0, answered: 0, spent: 0, ...offer }
}

/** The lesson leaves time for the middling word, or for one that is much longer. More would cost her letters. */
function wordToAllowFor(words: readonly string[]): string {
  const [longest = '', middling = ''] = lowestFirst(words, ({ length }) => -length)
  return middling && longest.length - middling.length <= OVERRUN_LETTERS ? middling : longest
}

/** A child who always wanders off would otherwise never see a word come alive. */
function keepsMissingTheWord({ lesson, recentLessons, words }: Child): boolean {
  const since = recentLessons[recentLessons.length - LESSONS_WITH_NO_WORD]?.day
  if (!since || !lesson || lesson.done >= lesson.activities.length) return false
  return Object.values(words).every(({ lastOn }) => lastOn < since)
}

/** The lesson that she left earlier today, or else a new one. One whose word she has yet to see is not over. */
export function openLesson(child: Child, context: PlanContext, wordToShow?: string): Lesson<KindName> {
  const { lesson } = child
  const { today } = context
  const isOpen =
    lesson && (isHalfDone(lesson, today) || (lesson.day === today && wordOfLesson(lesson) === wordToShow))
  return isOpen && stillSuits(child, lesson, today) ? fittedToTime(child, lesson) : planLesson(child, context)
}

function stillSuits(child: Child, lesson: Lesson, today: Day): lesson is Lesson<KindName> {
  const offered = lesson.offer?.chosen === false ? lesson.offer.words : []
  return [...lesson.activities, ...offered.map((about) => ({ kind: 'word', about }))].every(
    ({ kind, about }) => {
      const name = KIND_NAMES.find((each) => each === kind)
      if (!name) return false
      const { suits, tasks } = ACTIVITY_KINDS[name]
      return suits(child, about, today) && tasks(child, about, 'lesson').length > 0
    },
  )
}
