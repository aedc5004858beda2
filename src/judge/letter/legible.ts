import type { Ink } from '../../geometry/ink'
import { lettersIn } from '../../kana/chart'
import { letterOf } from '../../kana/letters'
import { modelOf, printedStroke } from '../../kana/models'
import { coverage } from '../trace/coverage'
import { judgeLetter } from './letter'

/** A stroke with less of it inked than this was left to the snail. */
const INKED = 0.75

export const readsAs = (kana: string, ink: Ink): boolean =>
  judgeLetter(
    kana,
    ink.map(({ points }) => points),
    { tolerance: 'wide' },
  ).letter

/** Her ink as it stood on the board: where it is no letter by itself, over the strokes that the snail drew. */
export function withSnailsStrokes(kana: string, ink: Ink): Ink {
  const lines = ink.map(({ points }) => points)
  const bare = modelOf(kana).filter((_, stroke) => coverage(letterOf(kana), stroke, lines) < INKED)
  if (bare.length === 0 || readsAs(kana, ink)) return ink
  return [...bare.map(printedStroke), ...ink]
}

/** The same for each letter of a word. */
export const asWritten = (word: string, inks: readonly Ink[]): Ink[] =>
  lettersIn(word)
    .slice(0, inks.length)
    .map((kana, at) => withSnailsStrokes(kana, inks[at] ?? []))
