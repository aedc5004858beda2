import type { Occasion } from '../activities/activityKind'
import { ACTIVITY_KINDS, KIND_NAMES, type KindName } from '../activities/kinds'
import { warmUpFor } from '../activities/warmUpKind'
import { isHalfDone, type Activity, type Child, type Day, type Lesson } from '../child'
import { lessonLetters } from './lessonLetters'
import { lessonWord } from './lessonWord'
import { mixLesson } from './mixLesson'
import { fittedToTime } from './reduceLesson'

/** A new lesson. Nothing is saved until she has done some of it. */
export function planLesson(child: Child, occasion: Occasion): Lesson<KindName> {
  const { today, chance } = occasion
  const warmUp = warmUpFor(child, chance)
  const letters = lessonLetters(child, today)
  const word = lessonWord(child, letters, occasion)
  const activities: Activity<KindName>[] = [
    { kind: 'warm-up', about: warmUp },
    ...mixLesson(child, letters, word, chance),
    { kind: 'word', about: word },
  ]
  return { number: child.lessonCount, day: today, activities, done: 0, answered: 0, spent: 0 }
}

/** The lesson that she left earlier today, or else a new one. */
export function openLesson(child: Child, occasion: Occasion): Lesson<KindName> {
  const { lesson } = child
  return lesson && isHalfDone(lesson, occasion.today) && stillSuits(child, lesson, occasion.today)
    ? fittedToTime(child, lesson)
    : planLesson(child, occasion)
}

function stillSuits(child: Child, lesson: Lesson, today: Day): lesson is Lesson<KindName> {
  return lesson.activities.every(({ kind, about }) => {
    const name = KIND_NAMES.find((each) => each === kind)
    if (!name) return false
    const { suits, tasks } = ACTIVITY_KINDS[name]
    return suits(child, about, today) && tasks(child, about, 'lesson').length > 0
  })
}
