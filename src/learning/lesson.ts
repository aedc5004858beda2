import { pick, type Chance } from '../geometry/chance'
import type { Child, Day, Settings } from './child'
import { lessonLetters } from './lessonLetters'
import { lessonWord } from './lessonWord'
import { lettersIn } from '../kana/chart'

/** From easy to hard, which is how her first lessons bring them. */
const WARM_UPS = ['zigzag', 'wave', 'spiral', 'loop'] as const
export type WarmUp = (typeof WARM_UPS)[number]

export interface LessonPlan {
  readonly warmUp: WarmUp
  /** In order. A letter may come twice: ask `stepFor` when its turn comes. */
  readonly letters: readonly string[]
  readonly word: string
  /** By when the whole lesson should be over. */
  readonly seconds: number
}

const LENGTHS: Record<Settings['lessonLength'], { turns: number; seconds: number }> = {
  short: { turns: 6, seconds: 210 },
  usual: { turns: 11, seconds: 330 },
  long: { turns: 16, seconds: 390 },
}

/** However slow she is, she gets as far as the first new letter. */
const FEWEST_TURNS = 2
/** The word's letters may be new to her, and none can be left out. */
const WORD_MARGIN = 1.25
/** The word coming alive and telling its fact. */
export const ENDING_SECONDS = 15

export function planLesson(child: Child, today: Day, chance: Chance): LessonPlan {
  const { turns, seconds } = LENGTHS[child.settings.lessonLength]
  const letters = lessonLetters(child, today, turns)
  return {
    warmUp: WARM_UPS[child.lessonCount] ?? pick(WARM_UPS, chance) ?? 'wave',
    letters,
    word: lessonWord(child, letters, chance),
    seconds,
  }
}

/**
 * The letter to write after the warm-up and `done` letters have taken `spent` seconds.
 * `null` means on to the word: the letters are finished, or at her pace only the word still fits.
 */
export function nextLetter(plan: LessonPlan, done: number, spent: number): string | null {
  const secondsATurn = spent / (done + 1)
  const needed = secondsATurn * (1 + lettersIn(plan.word).length * WORD_MARGIN) + ENDING_SECONDS
  return done < FEWEST_TURNS || spent + needed <= plan.seconds ? (plan.letters[done] ?? null) : null
}
