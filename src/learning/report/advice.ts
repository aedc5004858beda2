import { startingSide, strokeNames, type StrokePlace, type StrokeShape, type Side } from './strokeNames'
import type { Habit } from './usualMistake'

export interface Advice {
  readonly mistake: string
  readonly tip: string
}

export interface Wording {
  shapes: Record<StrokeShape, string>
  places: Record<StrokePlace, string>
  stroke: (shape: string, place: string | null) => string
  swapsFirst: (kana: string, due: string, drew: string) => Advice
  swaps: (kana: string, due: string, drew: string) => Advice
  reverses: (kana: string, stroke: string, side: Side | null) => Advice
  confuses: (kana: string, other: string) => Advice
  general: (kana: string, strokes: number) => Record<Exclude<Habit['kind'], Exact>, Advice>
}
type Exact = 'swaps' | 'reverses' | 'confuses'

export const strokeNamesIn = (kana: string, words: Wording): string[] =>
  strokeNames(kana).map(({ shape, place }) => words.stroke(words.shapes[shape], place && words.places[place]))

/** A habit in plain words, with one thing to try. */
export function adviceOn(kana: string, habit: Habit, words: Wording): Advice {
  const names = strokeNamesIn(kana, words)
  const name = (stroke: number) => names[stroke] ?? words.stroke(words.shapes.only, null)
  switch (habit.kind) {
    case 'swaps':
      return (habit.due === 0 ? words.swapsFirst : words.swaps)(kana, name(habit.due), name(habit.drew))
    case 'reverses':
      return words.reverses(kana, name(habit.stroke), startingSide(kana, habit.stroke))
    case 'confuses':
      return words.confuses(kana, habit.other)
    default:
      return words.general(kana, names.length)[habit.kind]
  }
}

export interface SharedTip {
  readonly tip: string
  readonly letters: readonly { readonly kana: string; readonly mistake: string }[]
}

/** Letters that call for the same tip stand together, so that it is given once. */
export function tipsOnce(rows: readonly (Advice & { readonly kana: string })[]): SharedTip[] {
  return [...new Set(rows.map(({ tip }) => tip))].map((tip) => ({
    tip,
    letters: rows.filter((row) => row.tip === tip).map(({ kana, mistake }) => ({ kana, mistake })),
  }))
}
