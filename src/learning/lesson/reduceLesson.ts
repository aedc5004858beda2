import type { Answer, Task } from '../activities/activityKind'
import { ACTIVITY_KINDS, type KindName } from '../activities/kinds'
import type { Activity, Child, Day, Lesson } from '../child'
import { easeAfter } from '../ease'
import { lowestFirst } from '../lists'
import { LESSON_LENGTHS } from './lengths'
import { OPENING_LETTERS } from './mixLesson'

/** However slow she is, she gets as far as the first new letter, which comes after the warm-up and a review. */
const FEWEST_ACTIVITIES = 1 + OPENING_LETTERS
/** And she has so many kinds of turn after the warm-up. */
const FEWEST_KINDS = 4
const WRITING: readonly KindName[] = ['warm-up', 'letter', 'spell', 'word']
/** A play that she misses is asked again, and takes so many times as long. */
const MISSED_PLAY = 2
/** The word coming alive and telling its fact. */
export const ENDING_SECONDS = 15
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
  return withPlaceSaved(
    record({ ...child, ease }, activity.about, event.answer, event.today),
    ended ? { ...timed, done: timed.done + 1, answered: 0 } : { ...timed, answered },
  )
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

/** Leaves out what is not essential, once at her pace the next activity and the essential ones no longer fit. */
export function fittedToTime({ settings }: Child, lesson: Lesson<KindName>): Lesson<KindName> {
  const { activities, done, answered, spent } = lesson
  const next = activities[done]
  if (!next || answered > 0 || done < FEWEST_ACTIVITIES) return lesson
  const essential = essentialAfter(activities, done)
  if (next.kind === 'letter' && !isMostlyWriting(activities.slice(0, done), essential)) return lesson
  const secondsATurn = spent / turnsIn(activities.slice(0, done))
  const needed = secondsATurn * turnsIn([...new Set([next, ...essential])]) + ENDING_SECONDS
  return spent + needed <= LESSON_LENGTHS[settings.lessonLength].seconds
    ? lesson
    : { ...lesson, activities: [...activities.slice(0, done), ...essential] }
}

/** The word that ends the lesson, and before it the shortest plays that give her enough variety. */
function essentialAfter(activities: readonly Activity<KindName>[], done: number): Activity<KindName>[] {
  const word = activities.slice(-1)
  const kinds = new Set([...activities.slice(1, done), ...word].map(({ kind }) => kind))
  const plays: Activity<KindName>[] = []
  for (const play of lowestFirst(activities.slice(done, -1), (each) => turnsIn([each]))) {
    if (kinds.size < FEWEST_KINDS && !kinds.has(play.kind)) plays.push(play)
    kinds.add(play.kind)
  }
  return [...plays, ...word]
}

/** Whether a lesson that was cut short here would still be writing for the most part, however its plays went. */
function isMostlyWriting(
  done: readonly Activity<KindName>[],
  toCome: readonly Activity<KindName>[],
): boolean {
  const isWriting = ({ kind }: Activity<KindName>) => WRITING.includes(kind)
  const plays = [...done, ...toCome].filter((activity) => !isWriting(activity))
  return turnsIn(done.filter(isWriting)) >= MISSED_PLAY * turnsIn(plays)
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

const turnsIn = (activities: readonly Activity<KindName>[]): number =>
  activities.reduce((sum, { kind, about }) => sum + ACTIVITY_KINDS[kind].turns(about), 0)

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
