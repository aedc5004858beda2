import type { Answer, Task } from '../activities/activityKind'
import { ACTIVITY_KINDS } from '../activities/kinds'
import type { Day } from '../child'
import { reduceLesson, type LessonState } from './reduceLesson'

/** Stands in for a child: how a task went, and how long it took her. `at` is its place in its activity. */
export type Pupil = (task: Task, at: number) => Omit<Answer, 'task'> & { readonly seconds: number }

/** Runs a lesson with no screen, to its end or until she has answered `patience` tasks and leaves. */
export function playLesson(from: LessonState, today: Day, pupil: Pupil, patience = Infinity): LessonState {
  let state = from
  for (let count = 0; count < patience; count++) {
    const { activities, done, answered } = state.lesson
    const activity = activities[done]
    const task =
      activity && ACTIVITY_KINDS[activity.kind].tasks(state.child, activity.about, 'lesson')[answered]
    if (!task) break
    const { seconds, ...how } = pupil(task, answered)
    state = reduceLesson(state, { type: 'answered', answer: { task: answered, ...how }, today, seconds })
    if (state.lesson.done > done) state = reduceLesson(state, { type: 'wentOn', today, seconds: 0 })
  }
  return state
}
