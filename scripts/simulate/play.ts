import { seeded } from '../../src/geometry/chance'
import { CHART, lettersOn } from '../../src/kana/chart'
import { newChild, type Settings } from '../../src/learning/child'
import { addDays } from '../../src/learning/day'
import { ENDING_SECONDS, lettersTaught } from '../../src/learning/lesson/reduceLesson'
import { wordOfLesson } from '../../src/learning/lesson/lessonWord'
import { openLesson } from '../../src/learning/lesson/planLesson'
import { playLesson, type Pupil } from '../../src/learning/lesson/playLesson'
import { isKnown } from '../../src/learning/progress'
import { openedBy, openedFor } from '../../src/garden/openings'
import { withWish } from '../../src/garden/wish'
import { handOf } from './hand'
import type { Learner } from './learners'

export const LESSONS = 60
export const THE_46 = lettersOn(CHART.hiragana[0])
const FIRST_DAY = '2026-04-01'
/** The warm-up line takes as long as so many strokes. */
const WARM_UP_STROKES = 5

export interface LessonLine {
  readonly learner: string
  /** The calendar day, from 1. */
  readonly day: number
  readonly minutes: number
  /** Each once, without those of the word. */
  readonly letters: readonly string[]
  /** Of the 46. */
  readonly known: number
  readonly words: readonly string[]
  readonly opened: readonly string[]
}

/** Plays her lessons through the same reducer and activities as the lesson screen. */
export function play(learner: Learner, seed: number, settings: Partial<Settings> = {}): LessonLine[] {
  const chance = seeded(`${learner.name} ${seed}`)
  const hand = handOf(learner, chance)
  const lines: LessonLine[] = []
  let child = newChild(learner.name, settings)

  for (let day = 1; lines.length < LESSONS; day += learner.daysAfter(lines.length - 1, chance)) {
    const today = addDays(FIRST_DAY, day - 1)
    const openBefore = openedFor(child)
    child = withWish(child, today, chance)
    const pupil: Pupil = (task) => {
      switch (task.type) {
        case 'draw':
          return { seconds: learner.pauseSeconds + WARM_UP_STROKES * learner.strokeSeconds }
        case 'write':
          return hand(task.kana, task.step, day)
      }
    }
    const opened = openLesson(child, { today, chance, openedBy })
    const { child: after, lesson } = playLesson({ child, lesson: opened }, today, pupil)
    child = after

    lines.push({
      learner: learner.name,
      day,
      minutes: Math.round((lesson.spent + ENDING_SECONDS) / 6) / 10,
      letters: [...new Set(lettersTaught(lesson.activities))],
      known: THE_46.filter((kana) => isKnown(child, kana)).length,
      words: [wordOfLesson(lesson)],
      opened: openedFor(child).filter((opening) => !openBefore.includes(opening)),
    })
  }
  return lines
}
