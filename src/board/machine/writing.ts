import { judgeLetter } from '../../judge/letter/letter'
import type { LetterDiagnosis } from '../../judge/verdict'
import type { Attempt, Mistake } from '../../learning/child'
import { GUIDE_BACK_AFTER, TOLERANCE } from '../../learning/strictness'
import { CLUES, helpToSpell, isSpelling } from './spelling'
import { finished, inkOfLetter, type BoardState } from './state'

/** Looks silently at a letter written with no guide. She may still be in the middle of it. */
export function lookAtLetter(state: BoardState): BoardState {
  const strokes = inkOfLetter(state).map((ink) => ink.points)
  const options = { tolerance: TOLERANCE[state.strictness] }
  return { ...state, pending: strokes.length > 0 ? judgeLetter(state.kana, strokes, options) : null }
}

/** Answers the letter, because she has paused or said that she is done. */
export function answerLetter(state: BoardState): BoardState {
  const diagnosis = state.pending ?? lookAtLetter(state).pending
  if (!diagnosis) return state
  const noted = { ...state, pending: null, mistakes: [...state.mistakes, ...mistakesIn(diagnosis)] }
  if (diagnosis.letter) return finished({ ...noted, reply: null }, diagnosis.closeness)

  const { mirrored, other, missing } = diagnosis
  if (isSpelling(state)) return helpToSpell(mirrored || missing !== null ? noted : state, diagnosis)
  const misses = state.misses + 1
  const guideBack = misses >= GUIDE_BACK_AFTER
  // What is right so far stays, for her to add the last stroke.
  const keep = missing !== null && !guideBack
  return {
    ...noted,
    misses,
    // A reply that shows the letter makes what follows a copy.
    step: guideBack ? 2 : mirrored || other || keep || state.manner === 'new' ? 4 : state.step,
    confusions: other && missing === null ? [...state.confusions, other] : state.confusions,
    marks: keep ? state.marks : [],
    history: keep ? state.history : [],
    reply: { kind: 'refused', diagnosis, ink: keep ? [] : inkOfLetter(state) },
  }
}

/** Clears ink that can no longer become the letter, and shows her the way: the guide, or in spelling a clue. */
export function wipeLetter(state: BoardState): BoardState {
  const ink = state.marks.map((mark) => mark.ink)
  const wiped = { ...state, marks: [], history: [], pending: null }
  if (isSpelling(state) && state.clues < CLUES)
    return { ...wiped, clues: state.clues + 1, reply: { kind: 'clue', ink } }
  return {
    ...wiped,
    step: 2,
    misses: Math.max(GUIDE_BACK_AFTER, state.misses + 1),
    mistakes: [...state.mistakes, { kind: 'wrong' }],
    reply: { kind: 'wiped', ink },
  }
}

function mistakesIn({ letter, order, tooLarge, mirrored, missing }: LetterDiagnosis): Attempt['mistakes'] {
  if (missing !== null) return [{ kind: 'missing', stroke: missing }]
  if (!letter) return [{ kind: mirrored ? 'mirrored' : 'wrong' }]
  const kinds: Mistake[] = [...(order ? [] : ['order' as const]), ...(tooLarge ? ['tooLarge' as const] : [])]
  return kinds.map((kind) => ({ kind }))
}
