import { seeded } from '../../src/geometry/chance'
import { CHART, lettersIn, lettersOn } from '../../src/kana/chart'
import { newChild, type Settings } from '../../src/learning/child'
import { addDays } from '../../src/learning/day'
import { ENDING_SECONDS, nextLetter, planLesson } from '../../src/learning/lesson'
import { openedFor } from '../../src/garden/openings'
import { isKnown, recordAttempt, recordLesson, recordWord, stepFor } from '../../src/learning/progress'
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

/** Plays her lessons through the same functions as the lesson screen. */
export function play(learner: Learner, seed: number, settings: Partial<Settings> = {}): LessonLine[] {
  const chance = seeded(`${learner.name} ${seed}`)
  const hand = handOf(learner, chance)
  const lines: LessonLine[] = []
  let child = newChild(learner.name, settings)

  for (let day = 1; lines.length < LESSONS; day += learner.daysAfter(lines.length - 1, chance)) {
    const today = addDays(FIRST_DAY, day - 1)
    const openBefore = openedFor(child)
    child = withWish(child, today, chance)
    const plan = planLesson(child, today, chance)
    let spent = learner.pauseSeconds + WARM_UP_STROKES * learner.strokeSeconds
    const write = (kana: string) => {
      const { attempt, seconds } = hand(kana, stepFor(child, kana), day)
      child = recordAttempt(child, attempt, today)
      spent += seconds
    }

    const letters: string[] = []
    for (let kana; (kana = nextLetter(plan, letters.length, spent)); letters.push(kana)) write(kana)
    lettersIn(plan.word).forEach(write)
    child = recordLesson(recordWord(child, plan.word, today), letters, today)

    lines.push({
      learner: learner.name,
      day,
      minutes: Math.round((spent + ENDING_SECONDS) / 6) / 10,
      letters: [...new Set(letters)],
      known: THE_46.filter((kana) => isKnown(child, kana)).length,
      words: [plan.word],
      opened: openedFor(child).filter((opening) => !openBefore.includes(opening)),
    })
  }
  return lines
}
