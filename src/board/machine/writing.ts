import { judgeLetter } from '../../judge/letter/letter'
import { isTooMuchInk } from '../../judge/letter/tooMuchInk'
import { mistakesIn } from '../../learning/mistakesIn'
import { GUIDE_BACK_AFTER, TOLERANCE } from '../../learning/strictness'
import { dotsOn, finished, inkOfLetter, MOST_DOTS, type BoardState } from './state'

/** Looks silently at a letter written with no guide. She may still be in the middle of it. */
function lookAtLetter(state: BoardState): BoardState {
  const strokes = inkOfLetter(state).map((ink) => ink.points)
  const options = { tolerance: TOLERANCE[state.strictness] }
  return { ...state, pending: strokes.length > 0 ? judgeLetter(state.kana, strokes, options) : null }
}

/** Answers the letter, because she has paused or said that she is done. */
function answerLetter(state: BoardState): BoardState {
  const diagnosis = state.pending ?? lookAtLetter(state).pending
  if (!diagnosis) return state
  const noted = { ...state, pending: null, mistakes: [...state.mistakes, ...mistakesIn(diagnosis)] }
  if (diagnosis.letter) return finished({ ...noted, reply: null }, diagnosis.closeness)

  const { mirrored, other, missing } = diagnosis
  const misses = state.misses + 1
  const guideBack = misses >= GUIDE_BACK_AFTER
  // What is right so far stays, for her to add the last stroke.
  const keep = missing !== null && !guideBack
  return {
    ...noted,
    misses,
    // A reply that shows the letter makes what follows a copy.
    step: guideBack ? 2 : mirrored || other || keep || state.isNew ? 4 : state.step,
    confusions: other && missing === null ? [...state.confusions, other] : state.confusions,
    marks: keep ? state.marks : [],
    history: keep ? state.history : [],
    reply: { kind: 'refused', diagnosis, ink: keep ? [] : inkOfLetter(state) },
  }
}

/** Clears ink that can no longer become the letter, and brings the guide back. */
function wipeLetter(state: BoardState): BoardState {
  const ink = state.marks.map((mark) => mark.ink)
  return {
    ...state,
    marks: [],
    history: [],
    pending: null,
    step: 2,
    misses: Math.max(GUIDE_BACK_AFTER, state.misses + 1),
    mistakes: [...state.mistakes, { kind: 'wrong' }],
    reply: { kind: 'wiped', ink },
  }
}

/** A child who never pauses is answered as soon as more ink could not help. */
function answeredIfFull(state: BoardState): BoardState {
  const lines = inkOfLetter(state).map((ink) => ink.points)
  if (dotsOn(state).length < MOST_DOTS && !isTooMuchInk(state.kana, lines)) return state
  return state.pending?.letter ? answerLetter(state) : wipeLetter(state)
}

/** How a board with no guide answers her. It brings the whole-letter judge, which home does not load. */
export const WRITING = { lookAt: lookAtLetter, answer: answerLetter, answerIfFull: answeredIfFull }

export type Writing = typeof WRITING
