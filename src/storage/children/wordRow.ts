import * as v from 'valibot'
import { STAGES, type WrittenWord } from '../../learning/child'
import { isCount, isWordText } from '../checked'
import { dayNumber, dayText, isDayNumber } from './dayNumbers'
import type { Stamp } from './stamps'

type Row = [text: string, first: number, last: number, stamp?: number, ...rest: number[]]

// In one step, since she may have a thousand.
export const WordRow = v.custom<Row>(
  (row) =>
    Array.isArray(row) &&
    row.length >= 3 &&
    row.every((value: unknown, at) => {
      if (at === 0) return isWordText(value)
      if (at < 3) return isDayNumber(value)
      return at === 3 ? isCount(value) : Number.isFinite(value)
    }),
)

export function packWord(
  text: string,
  { firstOn, lastOn, spot, stage }: WrittenWord,
  stamp: Stamp = 0,
): (string | number)[] {
  const place = spot ? [spot.x, spot.y].map((share) => Math.round(share * 1000) / 1000) : []
  const rest = stage ? [...place, STAGES.indexOf(stage)] : place
  return [text, dayNumber(firstOn), dayNumber(lastOn), ...(rest.length || stamp ? [stamp, ...rest] : [])]
}

export function unpackWord(row: Row): WrittenWord {
  const { 1: first, 2: last, 4: x, 5: y } = row
  return {
    firstOn: dayText(first),
    lastOn: dayText(last),
    spot: x === undefined || y === undefined ? null : { x, y },
    // A spot is two numbers, so an odd one out is the stage.
    stage: STAGES[row[y === undefined ? 4 : 6] ?? 0],
  }
}
