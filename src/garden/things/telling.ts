import { soundWordOf, type SoundWord } from '../../words/soundWords'
import { wordOf } from '../../words/words'

/** What a tapped thing says besides its name. */
export interface Telling {
  readonly soundWord: SoundWord | undefined
  readonly fact: string | undefined
}

const FACT_EVERY = 3

/**
 * The fact comes on every third tap of a thing: from the first, or from the second if it has a sound to make first.
 * One who `mustAsk` for it does so by tapping the same thing three times running, and `tapsBefore` counts only those.
 */
export function tellingOf(text: string, tapsBefore: number, mustAsk = false): Telling {
  const soundWord = soundWordOf(text)
  const isTime = tapsBefore % FACT_EVERY === (mustAsk ? 2 : soundWord ? 1 : 0)
  return { soundWord, fact: isTime ? wordOf(text)?.fact : undefined }
}
