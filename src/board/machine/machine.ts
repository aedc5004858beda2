import type { InkStroke } from '../../geometry/ink'
import { isDot } from '../../judge/lines'
import { pushSnail } from './snail'
import { dotsOn, isGuided, MOST_DOTS, withMarks, type BoardState, type Mark } from './state'
import { trace } from './trace'
import type { Writing } from './writing'

/** With no guide: how long the board waits for more ink before it accepts the letter, or corrects it. */
const WAIT_MS = { toAccept: 1000, toCorrect: 6000 }

export type BoardEvent =
  | { readonly type: 'stroke'; readonly ink: InkStroke }
  /** `abort`: a stroke began and came to nothing. `answer`: she tapped done, or `waitOf` has passed. */
  | { readonly type: 'abort' | 'answer' | 'undo' | 'clear' | 'show' | 'toggleFree' | 'nudge' }

/** `writing` answers a letter with no guide. It is handed in, so that a board that only traces need not load it. */
export function transition(state: BoardState, event: BoardEvent, writing?: Writing): BoardState {
  switch (event.type) {
    case 'stroke':
      return afterStroke(state, event.ink, writing)
    case 'abort':
      return state.reply?.kind === 'demonstration' || state.reply?.kind === 'nudge'
        ? { ...state, reply: null }
        : state
    case 'answer':
      return writing && isWriting(state) ? writing.answer(state) : state
    case 'undo': {
      const page = state.history[state.history.length - 1]
      return page ? relooked({ ...state, ...page, history: state.history.slice(0, -1) }, writing) : state
    }
    case 'clear':
      return state.marks.length > 0 ? relooked({ ...withMarks(state, []), done: false }, writing) : state
    case 'show':
      // A peek is always allowed, and then it is not from memory.
      return { ...state, step: state.step === 5 ? 4 : state.step, reply: { kind: 'demonstration' } }
    case 'nudge':
      // She is not left staring at an empty board for a letter that nobody has taught her.
      if (state.isNew && state.step === 5) return transition(state, { type: 'show' })
      return { ...state, reply: { kind: 'nudge' } }
    case 'toggleFree': {
      const tidy = state.marks.filter((mark) => mark.role !== 'doodle')
      const tidied = state.free && tidy.length < state.marks.length ? withMarks(state, tidy) : state
      return relooked({ ...tidied, free: !state.free }, writing)
    }
  }
}

/** How long the pen must stay up before the board gets an `answer` event, or `null` if it waits for nothing. */
export function waitOf(state: BoardState): number | null {
  if (!state.pending) return null
  return state.pending.letter ? WAIT_MS.toAccept : WAIT_MS.toCorrect
}

const isWriting = (state: BoardState): boolean => !isGuided(state) && !state.done && !state.free

function relooked(state: BoardState, writing?: Writing): BoardState {
  const quiet = { ...state, reply: null, pending: null }
  return writing && isWriting(state) ? writing.lookAt(quiet) : quiet
}

function afterStroke(state: BoardState, ink: InkStroke, writing?: Writing): BoardState {
  const adding = (role: Mark['role']): BoardState => withMarks(state, [...state.marks, { ink, role }])
  if (state.free || state.done) return { ...adding('doodle'), reply: null }
  if (isGuided(state)) {
    const traced = isDot(ink.points) ? dotted(state, ink) : trace(state, ink)
    // Her own line comes first. Only one that gets her nowhere is taken as a push.
    return (isHeadway(state, traced) ? null : pushSnail(state, ink)) ?? traced
  }
  const inked = isDot(ink.points) ? dotted(state, ink) : relooked(adding('written'), writing)
  return writing?.answerIfFull(inked) ?? inked
}

const isHeadway = (before: BoardState, { reply, tries }: BoardState): boolean =>
  reply?.kind === 'accepted' || (reply?.kind === 'carryOn' && tries.length <= before.tries.length)

function dotted(state: BoardState, ink: InkStroke): BoardState {
  const old = dotsOn(state).slice(0, 1 - MOST_DOTS)
  const kept = state.marks.filter((mark) => !old.includes(mark))
  return { ...withMarks(state, [...kept, { ink, role: 'dot' }]), reply: { kind: 'dot' } }
}
