import type { Learner } from './learners'

/** Each further day on which she writes a letter makes it last so many times longer. */
const LASTING = 2
/** Of a letter that she could write before her first lesson. */
const MASTERED = { strength: 0.97, halfLife: 365, day: 1 }

interface Trace {
  readonly strength: number
  readonly halfLife: number
  readonly day: number
}

/** What a made-up child remembers of each letter, from 0 to 1. The scheduler never sees it. */
export interface Memory {
  readonly of: (kana: string, day: number) => number
  /** She has written it. */
  readonly strengthen: (kana: string, day: number) => void
}

export function memoryOf(learner: Learner, mastered: readonly string[]): Memory {
  const traces = new Map<string, Trace>(mastered.map((kana) => [kana, MASTERED]))
  const traceOf = (kana: string, day: number) =>
    traces.get(kana) ?? { strength: 0, halfLife: learner.halfLife, day }

  function of(kana: string, day: number): number {
    const last = traceOf(kana, day)
    return last.strength * 0.5 ** ((day - last.day) / last.halfLife)
  }

  function strengthen(kana: string, day: number): void {
    const [last, strength] = [traceOf(kana, day), of(kana, day)]
    traces.set(kana, {
      strength: strength + (1 - strength) * learner.learns,
      halfLife: last.halfLife * (day > last.day ? LASTING : 1),
      day,
    })
  }

  return { of, strengthen }
}
