import type { Occasion } from '../activities/activityKind'
import { ACTIVITY_KINDS, KIND_NAMES, type KindName } from '../activities/kinds'
import { isHalfDone, type Activity, type Child, type Day, type Lesson } from '../child'
import { fittedToTime, lettersTaught } from './reduceLesson'

/** A new lesson. Nothing is saved until she has done some of it. */
export function planLesson(child: Child, occasion: Occasion): Lesson<KindName> {
  const activities: Activity<KindName>[] = []
  for (const kind of KIND_NAMES) {
    const planned = ACTIVITY_KINDS[kind].plan(child, occasion, lettersTaught(activities))
    activities.push(...planned.map((about) => ({ kind, about })))
  }
  return { number: child.lessonCount, day: occasion.today, activities, done: 0, answered: 0, spent: 0 }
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
