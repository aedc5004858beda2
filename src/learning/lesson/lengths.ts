import type { Settings } from '../child'

interface Length {
  /** Turns at single letters. */
  readonly turns: number
  /** By when the whole lesson should be over. */
  readonly seconds: number
  /** A longer word would be a lesson by itself. */
  readonly wordLetters: number
}

export const LESSON_LENGTHS: Record<Settings['lessonLength'], Length> = {
  short: { turns: 6, seconds: 210, wordLetters: 5 },
  usual: { turns: 11, seconds: 330, wordLetters: 7 },
  long: { turns: 16, seconds: 390, wordLetters: 7 },
}
