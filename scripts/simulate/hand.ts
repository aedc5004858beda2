import type { Chance } from '../../src/geometry/chance'
import { modelOf } from '../../src/kana/models'
import type { Attempt, Step } from '../../src/learning/child'
import { GUIDE_BACK_AFTER, HELP_AFTER } from '../../src/learning/strictness'
import { RUNG_OF, type Control } from './control'
import type { Learner } from './learners'
import type { Memory } from './memory'

/** What the app itself takes: the cue and the cheer for a letter, and the demonstration of a stroke. */
const APP_SECONDS = { letter: 5, shownStroke: 1.5 }
/** A faint guide is harder to follow. */
const FAINT_SLIPS = 1.5
/** The share of a letter that a model beside the board makes up for. */
const MODEL_HELP = 0.75
/** The closeness of a letter that passes but is not neat. */
const WOBBLY = 0.8

export type Hand = (kana: string, step: Step, day: number) => { attempt: Attempt; seconds: number }

/** A made-up child at the board. */
export function handOf(learner: Learner, memory: Memory, control: Control, chance: Chance): Hand {
  function failures(risk: number, most: number): number {
    let count = 0
    while (count < most && chance() < risk) count++
    return count
  }

  return (kana, began, day) => {
    const strokes = modelOf(kana)
    const recalled = memory.of(kana, day)
    memory.strengthen(kana, day)
    const formed = began === 4 ? recalled + (1 - recalled) * MODEL_HELP : recalled
    control.practise()
    const writes = formed * (1 - learner.slips) * control.over(RUNG_OF.unguided)
    const refusals = began >= 4 ? failures(1 - writes, GUIDE_BACK_AFTER) : 0
    const step = refusals === GUIDE_BACK_AFTER ? 2 : began
    const risk = 1 - (1 - learner.slips * (step === 3 ? FAINT_SLIPS : 1)) * control.over(RUNG_OF.passing)
    const strokeMisses = step <= 3 ? strokes.map(() => failures(risk, HELP_AFTER.addingUp)) : []
    const slips = strokeMisses.reduce((sum, count) => sum + count, 0)
    const helped = strokeMisses.includes(HELP_AFTER.addingUp)

    const closeness = learner.steadies && chance() >= control.over(RUNG_OF.neat) ? WOBBLY : 1
    const drawn = strokes.length * (1 + refusals) + slips
    const shown = (began === 1 ? strokes.length : 0) + slips
    const misses = refusals + slips
    const hers = drawn * learner.strokeSeconds + (1 + misses) * learner.pauseSeconds
    return {
      attempt: { kana, began, step, helped, misses, mistakes: [], confusions: [], closeness, ink: [] },
      // Her own time varies, from three quarters of the usual to one and a quarter.
      seconds: APP_SECONDS.letter + shown * APP_SECONDS.shownStroke + hers * (0.75 + chance() / 2),
    }
  }
}
