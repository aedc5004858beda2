import type { Answer, Task } from '../activities/activityKind'
import { ACTIVITY_KINDS } from '../activities/kinds'
import type { Day } from '../child'
import { ENDING_SECONDS } from './fittedToTime'
import { reduceLesson, wordsToChoose, type LessonState } from './reduceLesson'

/** Stands in for a child: what she does, and how long it takes her. */
export interface Pupil {
  /** `at` is the task's place in its activity. */
  readonly answer: (task: Task, at: number) => Omit<Answer, 'task'> & { readonly seconds: number }
  readonly choose: (words: readonly string[]) => { readonly word: string; readonly seconds: number }
}

/** Runs a lesson with no screen, to its end or until she has answered `patience` tasks and leaves. */
export function runLesson(from: LessonState, today: Day, pupil: Pupil, patience = Infinity): LessonState {
  let state = from
  for (let count = 0; count < patience; count++) {
    const words = wordsToChoose(state.lesson)
    if (words.length > 0) state = reduceLesson(state, { type: 'chose', today, ...pupil.choose(words) })
    const { activities, done, answered } = state.lesson
    const activity = activities[done]
    const task =
      activity && ACTIVITY_KINDS[activity.kind].tasks(state.child, activity.about, 'lesson')[answered]
    if (!activity || !task) break
    const { seconds, ...how } = pupil.answer(task, answered)
    state = reduceLesson(state, { type: 'answered', answer: { task: answered, ...how }, today, seconds })
    if (state.lesson.done === done) continue
    state = reduceLesson(state, {
      type: 'wentOn',
      today,
      seconds: activity.kind === 'word' ? ENDING_SECONDS : 0,
    })
  }
  return state
}
