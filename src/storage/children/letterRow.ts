import * as v from 'valibot'
import { MISTAKES, type LetterProgress } from '../../learning/child'
import { daysBetween } from '../../learning/day'
import { Count, Kana, StepNumber } from '../checked'
import { dayNumber, DayNumber, dayText } from './dayNumbers'
import { sorted } from './mergeChildren'
import type { Stamp } from './stamps'
import { loosen, tighten } from './tightRow'

const Slip = v.pipe(v.string(), v.regex(/^\d\d?(<|>\d\d?)$/))
// prettier-ignore
export const LetterRow = v.tuple([
  Kana, Count, StepNumber, DayNumber, DayNumber, DayNumber, v.nullable(DayNumber), v.nullable(DayNumber),
  Count, v.array(Count), v.record(Slip, Count), v.record(Kana, Count), v.optional(DayNumber, 0),
  v.optional(Count),
])

/** Among numbers, 0 stands for none. One that is negative stays so, which keeps its row plain. */
const raised = (number: number | null): number => (number === null ? 0 : number < 0 ? number : number + 1)
const lowered = (number: number): number | null => (number === 0 ? null : number - 1)

/** Tightened where it can be: plain rows would be half of a save, and a browser loads every save at the first read. */
export function packLetter(kana: string, letter: LetterProgress, stamp: Stamp = 0): readonly unknown[] {
  const { step, written, reading = 0 } = letter
  const days = [letter.metOn, letter.lastOn, letter.dueOn].map(dayNumber)
  const firsts = [letter.recalledOn, letter.knownOn].map((day) => (day === null ? null : dayNumber(day)))
  const mistakes = MISTAKES.map((kind) => letter.mistakes[kind] ?? 0)
  while (mistakes[mistakes.length - 1] === 0) mistakes.pop()
  const [slips, confusions] = [sorted(letter.slips), sorted(letter.confusions)]
  const sinceReview = daysBetween(letter.reviewedOn, letter.lastOn)
  const tight = tighten([
    kana + confusions.map(([other]) => other).join(''),
    ...[stamp, step, ...days, ...firsts.map(raised), written, sinceReview, reading, mistakes.length],
    ...mistakes,
    ...confusions.map(([, count]) => count),
    ...slips.flatMap(([slip, count]) => {
      const [stroke, drew] = slip.split(/[<>]/)
      return [Number(stroke), raised(drew ? Number(drew) : null), count]
    }),
  ])
  if (tight.length === 1) return tight
  const tables = [slips, confusions].map((counts) => Object.fromEntries(counts))
  return [kana, stamp, step, ...days, ...firsts, written, mistakes, ...tables, sinceReview, reading]
}

/** The plain row that a tightened one stands for. Anything else is handed on unchanged. */
export function loosenLetter(saved: unknown): unknown {
  const row = loosen(saved)
  if (row === saved) return saved
  const letters = [...String((row as unknown[])[0])]
  const numbers = (row as number[]).slice(1)
  // A number that is lacking fails the schema.
  const take = (): number => numbers.shift() ?? NaN
  const head = [letters[0], take(), take(), take(), take(), take(), lowered(take()), lowered(take()), take()]
  const tail = [take(), take()]
  const kinds = take()
  const mistakes = numbers.splice(0, kinds)
  if (mistakes.length !== kinds) return saved
  const confusions: Record<string, number> = {}
  for (const other of letters.slice(1)) confusions[other] = take()
  const slips: Record<string, number> = {}
  while (numbers.length > 0) {
    const stroke = take()
    const drew = lowered(take())
    slips[drew === null ? `${stroke}<` : `${stroke}>${drew}`] = take()
  }
  return [...head, mistakes, slips, confusions, ...tail]
}

export function unpackLetter(row: v.InferOutput<typeof LetterRow>): LetterProgress {
  const [
    ,
    ,
    step,
    met,
    last,
    due,
    recalled,
    known,
    written,
    counts,
    slips,
    confusions,
    sinceReview,
    reading,
  ] = row
  const mistakes = Object.fromEntries(
    MISTAKES.flatMap((kind, at) => (counts[at] ? [[kind, counts[at]]] : [])),
  )
  return {
    step,
    metOn: dayText(met),
    lastOn: dayText(last),
    reviewedOn: dayText(last - sinceReview),
    dueOn: dayText(due),
    recalledOn: recalled === null ? null : dayText(recalled),
    knownOn: known === null ? null : dayText(known),
    written,
    mistakes,
    slips,
    confusions,
    reading: reading || undefined,
  }
}
