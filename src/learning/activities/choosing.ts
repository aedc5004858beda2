import type { Outcome } from '../reading'
import type { ChooseTask } from './activityKind'

/** How long she must leave the choices alone before she is answered. Quicker taps are one flurry. */
export const REST_MS = 400

/** Her way through a `ChooseTask`. Choices are named by their place in the task. */
export interface Choosing {
  readonly task: ChooseTask
  /** For each answer, the choice that she has put there. */
  readonly filled: readonly (number | null)[]
  /** How often it has been asked again, and how often it may be. */
  readonly round: number
  readonly lastRound: number
  readonly missed: boolean
  /** The latest wrong choice, until her next right one. While there is one, the right one beckons. */
  readonly wrong: { readonly choice: number } | null
  /** After a wrong choice nothing is taken until she has rested, so tapping everything gets nowhere. */
  readonly deaf: boolean
  /** `won` is with no wrong choice in the last round. Only the first round tells what she knows. */
  readonly end: { readonly won: boolean; readonly outcome: Outcome } | null
}

export type ChoosingEvent =
  /** `into` is the answer's place, if she dragged it there. */
  { readonly type: 'chose'; readonly choice: number; readonly into?: number } | { readonly type: 'rested' }

export const startChoosing = (task: ChooseTask, lastRound = 1): Choosing => ({
  task,
  filled: task.answers.map(() => null),
  round: 0,
  lastRound,
  missed: false,
  wrong: null,
  deaf: false,
  end: null,
})

/** The choice that the first empty place needs. */
export function dueChoice({ task, filled }: Choosing): number {
  const answer = task.answers[filled.indexOf(null)]
  return task.choices.findIndex((each, choice) => each === answer && !filled.includes(choice))
}

export function choose(state: Choosing, event: ChoosingEvent): Choosing {
  if (state.end) return state
  if (event.type === 'rested') return rested(state)
  const { task, filled } = state
  const { choice, into = -1 } = event
  if (state.deaf || filled.includes(choice)) return state
  const place = filled[into] === null ? into : filled.indexOf(null)
  const put = (at: number, what: number | null) => filled.map((each, index) => (index === at ? what : each))
  if (task.answers[place] === task.choices[choice])
    return { ...state, filled: put(place, choice), wrong: null }
  // With every place filled, one more tap shows that the last was not meant either.
  return {
    ...state,
    filled: place < 0 ? put(filled.length - 1, null) : filled,
    missed: true,
    wrong: { choice },
    deaf: true,
  }
}

function rested(state: Choosing): Choosing {
  const { task, filled, missed, round, lastRound } = state
  if (filled.includes(null)) return { ...state, deaf: false }
  if (missed && round < lastRound) return { ...startChoosing(task, lastRound), round: round + 1 }
  return { ...state, end: { won: !missed, outcome: missed || round > 0 ? 'missed' : 'unaided' } }
}
