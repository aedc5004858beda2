import { isNeat } from '../../judge/trace/isNeat'
import { letterOf } from '../../kana/letters'
import { inkOfLetter, isGuided, isSnails, type BoardState } from './state'

/** With no guide, the judge's closeness from which a letter is well written. */
const WELL_WRITTEN = 0.7

/** What a finished letter gets besides できたね: a `hanamaru`, praise for having `tried`, or nothing more. */
export type Praise = 'hanamaru' | 'tried' | 'done'

/** It is for the letter as it stands on the board, so she can clear a rescued one and earn the hanamaru. */
export function praiseOf(state: BoardState): Praise {
  const { kana, marks, began, attempt } = state
  const guideCameBack = began > 3 && isGuided(state)
  if (guideCameBack || marks.some((mark) => mark.helped || isSnails(mark))) return 'tried'
  const lines = inkOfLetter(state).map((ink) => ink.points)
  if (isGuided(state)) return isNeat(letterOf(kana), lines) ? 'hanamaru' : 'done'
  const isWell =
    attempt && attempt.closeness >= WELL_WRITTEN && !attempt.mistakes.some(({ kind }) => kind === 'tooLarge')
  return isWell ? 'hanamaru' : 'done'
}
