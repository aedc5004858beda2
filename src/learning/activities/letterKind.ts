import type { Child, Step } from '../child'
import { takesMoreLetters } from '../ease'
import { focusLetters, pathsOf } from '../path'
import { isIntroduced, isTicked, recordAttempt, stepFor, topStep } from '../progress'
import type { ActivityKind, WriteTask } from './activityKind'

/** In a game she has only just seen the letter, so writing it with no model would pass for memory. */
const LEAST_HELP_IN_A_GAME: Step = 4

/** Whether she may well have a new letter already. It is then asked once, with the least help, to see. */
export const isToCheck = (child: Child, kana: string): boolean =>
  !isIntroduced(child, kana) && (isTicked(child, kana) || takesMoreLetters(child))

/** She writes one letter, with the help that it has reached. */
export const letterKind: ActivityKind<WriteTask> = {
  suits: (child, kana, today) => [...pathsOf(child).flat(), ...focusLetters(child, today)].includes(kana),
  tasks(child, kana, venue) {
    const step = isToCheck(child, kana) ? topStep(child, kana) : stepFor(child, kana)
    return [
      {
        type: 'write',
        kana,
        step: venue === 'game' && step > LEAST_HELP_IN_A_GAME ? LEAST_HELP_IN_A_GAME : step,
      },
    ]
  },
  record: (child, _, { attempt }, today) => (attempt ? recordAttempt(child, attempt, today) : child),
  teaches: (kana) => [kana],
  turns: () => 1,
}
