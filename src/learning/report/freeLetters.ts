import { lettersIn } from '../../kana/chart'
import type { Day } from '../child'
import { earlier, later } from '../day'

/** Something that she wrote with no letter asked for: on the magic paper, or as a card's own message. */
export interface FreeText {
  readonly text: string
  /** Its usual spelling, or empty if the app did not know it. Only what she finished on the paper has one. */
  readonly meant?: string
  readonly day: Day
  /** Whether she was shown any of its letters. */
  readonly helped: boolean
}

/** It moves no step: nobody asked for the letter, so its strokes were not judged and she may have copied it. */
interface FreeLetter {
  readonly count: number
  /** How many of those were on a sheet with no guide. */
  readonly unguided: number
  readonly firstOn: Day
  readonly lastOn: Day
}

export type FreeLetters = ReadonlyMap<string, FreeLetter>

export function freeLetters(texts: readonly FreeText[]): FreeLetters {
  const letters = new Map<string, FreeLetter>()
  for (const { text, day, helped } of texts)
    for (const kana of lettersIn(text)) {
      const { count = 0, unguided = 0, firstOn = day, lastOn = day } = letters.get(kana) ?? {}
      letters.set(kana, {
        count: count + 1,
        unguided: unguided + Number(!helped),
        firstOn: earlier(firstOn, day),
        lastOn: later(lastOn, day),
      })
    }
  return letters
}
