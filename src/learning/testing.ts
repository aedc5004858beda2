import { openedBy } from '../garden/places/openings'
import { seeded } from '../geometry/chance'
import type { PlanContext } from './activities/activityKind'
import type { KindName } from './activities/kinds'
import type { Attempt, Child, Day, Lesson, Step } from './child'
import { addDays } from './day'
import { lettersTaught } from './lesson/reduceLesson'
import { wordOfLesson } from './lesson/lessonWords'
import { openLesson } from './lesson/planLesson'
import { runLesson, type Pupil } from './lesson/runLesson'
import { familyOf } from './lines/families'
import { isIntroduced, recordAttempt, stepFor } from './progress'

/** A letter finished cleanly at the step she has reached, unless `how` says otherwise. */
function attemptAt(step: Step, kana: string, how: Partial<Attempt>): Attempt {
  const began = how.began ?? step
  const clean = { helped: false, misses: 0, mistakes: [], confusions: [], closeness: 1, ink: [] }
  return { kana, began, step: began, ...clean, ...how }
}

/** She writes each of the letters in turn. */
export function write(child: Child, letters: Iterable<string>, day: Day, how: Partial<Attempt> = {}): Child {
  return [...letters].reduce(
    (she, kana) => recordAttempt(she, attemptAt(stepFor(she, kana), kana, how), day),
    child,
  )
}

/** Without this a pupil has a stroke order of her own, which keeps her at the usual pace. */
export const FLAWLESS: Partial<Attempt> = { mistakes: [] }

/** She does each task in `seconds`, with no miss or with the trouble given, and takes the first word on offer. */
export const pupilWho = (how: Partial<Attempt> = {}, seconds = 0): Pupil => ({
  answer: (task) => ({
    seconds,
    outcome: how.misses && task.type !== 'draw' ? 'missed' : 'unaided',
    ...('kana' in task && {
      attempt: attemptAt(task.step, task.kana, { mistakes: [{ kind: 'order' }], ...how }),
    }),
  }),
  choose: ([word = '']) => ({ word, seconds: 0 }),
})

export const contextOn = (today: Day, seed: number | string = 1): PlanContext => ({
  today,
  chance: seeded(seed),
  openedBy,
})

export interface LessonPlan {
  readonly warmUp: string | undefined
  readonly letters: readonly string[]
  /** The one that `pupilWho` takes, of those in `words`. */
  readonly word: string
  readonly words: readonly string[]
  readonly activities: Lesson<KindName>['activities']
}

export const planOf = (lesson: Lesson<KindName>): LessonPlan => ({
  warmUp: familyOf(lesson.activities[0]?.about ?? ''),
  letters: lettersTaught(lesson.activities),
  word: lesson.offer?.chosen === false ? (lesson.offer.words[0] ?? '') : (wordOfLesson(lesson) ?? ''),
  words: lesson.offer?.words ?? [wordOfLesson(lesson) ?? ''],
  activities: lesson.activities,
})

/** She does today's lesson to its end, or leaves after `patience` tasks. */
export function doLesson(
  child: Child,
  day: Day,
  how: Partial<Attempt> = {},
  patience?: number,
): { child: Child; plan: LessonPlan } {
  const lesson = openLesson(child, contextOn(day, `${day} ${child.lessonCount}`))
  return { plan: planOf(lesson), child: runLesson({ child, lesson }, day, pupilWho(how), patience).child }
}

/** Her first lesson is a zigzag and a word of two letters, then しつしつ and the word that she chooses. */
export const FIRST_TASKS = { toLetters: 3, toChoice: 7 }

export const FIRST_DAY = '2026-04-01'

/** A lesson a day from `FIRST_DAY`. `fresh` holds the letters that each lesson brought in. */
export function doLessons(
  from: Child,
  count: number,
  how: Partial<Attempt> = {},
  patience?: number,
): { child: Child; plans: LessonPlan[]; fresh: string[]; nextDay: Day } {
  let child = from
  const lessons = Array.from({ length: count }, (_, index) => {
    const before = child
    const lesson = doLesson(before, addDays(FIRST_DAY, index), how, patience)
    child = lesson.child
    const fresh = [...new Set(lesson.plan.letters)].filter((kana) => !isIntroduced(before, kana)).join('')
    return { plan: lesson.plan, fresh }
  })
  const plans = lessons.map(({ plan }) => plan)
  return { child, plans, fresh: lessons.map(({ fresh }) => fresh), nextDay: addDays(FIRST_DAY, count) }
}
