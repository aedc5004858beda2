import type { Answer, Task } from '../activities/activityKind'
import { ACTIVITY_KINDS, type KindName } from '../activities/kinds'
import type { Activity, Child, Day, Lesson } from '../child'
import { beginsWithShowing, easeAfter, easeAfterShowing, takesMoreLetters } from '../ease'
import { fittedToTime } from './fittedToTime'
import { withRestPlanned } from './planLesson'

const LESSONS_KEPT = 7

export interface LessonState {
  readonly child: Child
  /** Hers to keep from her first answer. Until then `child.lesson` is the one before. */
  readonly lesson: Lesson<KindName>
}

/** `seconds` are the active ones since the event before. */
export type LessonEvent = { readonly today: Day; readonly seconds: number } & (
  | { readonly type: 'answered'; readonly answer: Answer }
  /** One of the words on offer. She may choose again until she has written a letter of it. */
  | { readonly type: 'chose'; readonly word: string }
  /** She has admired an activity that has ended, and asks for the next. */
  | { readonly type: 'wentOn' }
)

/** All that a lesson does to her progress. The screen and the simulation both run it. */
export function reduceLesson({ child, lesson: before }: LessonState, event: LessonEvent): LessonState {
  const activity = before.activities[before.done]
  if (!activity) return { child, lesson: before }
  const timed = { ...before, day: event.today, spent: before.spent + event.seconds }
  if (event.type === 'wentOn') return withPlaceSaved(child, fittedToTime(child, timed))
  if (event.type === 'chose') return withPlaceSaved(child, withWord(timed, event.word))

  const { record, tasks } = ACTIVITY_KINDS[activity.kind]
  const answered = event.answer.task + 1
  const ended = answered >= tasks(child, activity.about, 'lesson').length
  const { attempt } = event.answer
  const ease = attempt ? easeAfter(child, attempt) : child.ease
  const state = withPlaceSaved(
    record({ ...child, ease }, activity.about, event.answer, event.today),
    ended ? { ...timed, done: timed.done + 1, answered: 0 } : { ...timed, answered },
  )
  return ended && beginsWithShowing(before) ? atHerLevel(state, child) : state
}

/** An older child's first lesson is planned once she has shown what she can do, and again if that was too bold. */
function atHerLevel({ child, lesson }: LessonState, before: Child): LessonState {
  const hasJustShown = lesson.activities.length === 1
  const isTooBold =
    takesMoreLetters(before) &&
    !takesMoreLetters(child) &&
    lettersTaught(lesson.activities.slice(lesson.done)).length > 0
  if (!hasJustShown && !isTooBold) return { child, lesson }
  const she = hasJustShown ? { ...child, ease: easeAfterShowing(child) } : child
  return withPlaceSaved(she, withRestPlanned(she, lesson))
}

const isAtWord = ({ activities, done, answered }: Lesson): boolean =>
  done === activities.length - 1 && answered === 0

/** The words that she must choose from before she can go on. Mostly there are none. */
export const wordsToChoose = (lesson: Lesson): readonly string[] =>
  isAtWord(lesson) && lesson.offer?.chosen === false ? lesson.offer.words : []

function withWord(lesson: Lesson<KindName>, word: string): Lesson<KindName> {
  const { activities, offer } = lesson
  if (!isAtWord(lesson) || !offer?.words.includes(word)) return lesson
  return {
    ...lesson,
    activities: [...activities.slice(0, -1), { kind: 'word', about: word }],
    offer: { ...offer, chosen: true },
  }
}

/** For each activity, the tasks that she has answered. */
export function tasksDone({ child, lesson }: LessonState): Task[][] {
  return lesson.activities.map(({ kind, about }, at) => {
    const count = at < lesson.done ? Infinity : at === lesson.done ? lesson.answered : 0
    return ACTIVITY_KINDS[kind].tasks(child, about, 'lesson').slice(0, count)
  })
}

/** In order, and a letter as often as it comes. */
export const lettersTaught = (activities: readonly Activity<KindName>[]): string[] =>
  activities.flatMap(({ kind, about }) => ACTIVITY_KINDS[kind].teaches?.(about) ?? [])

/** Saves her place, and counts what she has done so far as a lesson, in case she goes no further. */
function withPlaceSaved(child: Child, lesson: Lesson<KindName>): LessonState {
  const taughtBy = (done: number) => lettersTaught(lesson.activities.slice(0, done))
  const letters = [...new Set(taughtBy(lesson.done))]
  const isListed = child.lesson?.number === lesson.number && taughtBy(child.lesson.done).length > 0
  const earlier = isListed ? child.recentLessons.slice(0, -1) : child.recentLessons
  const recent = letters.length > 0 ? [...earlier, { day: lesson.day, letters }] : earlier
  return {
    lesson,
    child: {
      ...child,
      lesson,
      lessonCount: Math.max(child.lessonCount, lesson.number + 1),
      introduced: [...new Set([...child.introduced, ...letters])].sort(),
      recentLessons: recent.slice(-LESSONS_KEPT),
    },
  }
}
