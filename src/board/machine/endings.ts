import { endsAsTaught } from '../../judge/endings'
import type { Ending } from '../../kana/endings'
import { letterOf } from '../../kana/letters'
import { dueStroke, isGuided, type BoardState } from './state'

/** How the stroke that she is to trace next ends, where copybooks agree. */
export const dueEnding = (state: BoardState): Ending | undefined =>
  (isGuided(state) && !state.done && !state.free && letterOf(state.kana).endings[dueStroke(state) ?? -1]) ||
  undefined

/** The strokes on the board that she ended as taught. With no guide, hers must have come as the model's do. */
export function wellEnded({ kana, marks, done, mistakes }: BoardState): number[] {
  const letter = letterOf(kana)
  const written = marks.filter(({ role }) => role === 'written')
  const isInOrder =
    done && written.length === letter.model.length && !mistakes.some(({ kind }) => kind === 'order')
  return marks.flatMap((mark) => {
    const traced = mark.role === 'whole' && !mark.helped && !mark.also?.length
    const stroke = traced ? (mark.stroke ?? -1) : isInOrder ? written.indexOf(mark) : -1
    return endsAsTaught(letter, stroke, mark.ink) ? [stroke] : []
  })
}
