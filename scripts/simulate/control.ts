import type { Learner } from './learners'

/** The rung that she holds half of the time, at first. She then holds a straight line one time in seven. */
const FIRST_RUNG = -0.9
/** How much the odds of holding a line fall with each rung, as a power of e. */
const STEEPNESS = 2
/** Letters on the scale of the lines' rungs: to have a stroke passed, to trace it neatly, and to do without a guide. */
export const RUNG_OF = { passing: 1.5, neat: 3.5, unguided: 5 }

/** How well a made-up child commands her finger. The scheduler never sees it. */
export interface Control {
  /** The chance that she manages something of this rung. Only a learner who `steadies` ever fails. */
  readonly over: (rung: number) => number
  readonly practise: () => void
}

export function controlOf({ steadies }: Learner): Control {
  let hers = steadies ? FIRST_RUNG : Infinity
  return {
    over: (rung) => 1 / (1 + Math.exp(STEEPNESS * (rung - hers))),
    practise: () => void (hers += steadies ?? 0),
  }
}
