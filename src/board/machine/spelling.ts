import type { LetterDiagnosis } from '../../judge/verdict'
import { GUIDE_BACK_AFTER } from '../../learning/strictness'
import { inkOfLetter, isGuided, type BoardState } from './state'

/** The word beat by beat, and then this beat's sound. */
export const CLUES = 2

export const isSpelling = (state: BoardState): boolean => state.manner === 'spelling' && !isGuided(state)

/** The next step of help, because she asked for it or wrote something else: a clue, or at last the guide. */
export function helpToSpell(state: BoardState, refused?: LetterDiagnosis): BoardState {
  const wiped = { ...state, marks: [], history: [], pending: null }
  if (state.clues === CLUES)
    return { ...wiped, step: 2, misses: refused ? GUIDE_BACK_AFTER : 0, reply: { kind: 'demonstration' } }
  const clues = state.clues + 1
  // Another letter is a slip of spelling, and says nothing of how she forms this one.
  return refused?.missing === null
    ? { ...wiped, clues, reply: { kind: 'clue', ink: inkOfLetter(state) } }
    : { ...state, pending: refused ? null : state.pending, clues, reply: { kind: 'clue', ink: [] } }
}
