import type { Step } from '../child'
import { LESSON_LENGTHS } from '../lesson/lengths'
import { lessonLetters } from '../lesson/lessonLetters'
import { focusLetters, pathsOf } from '../path'
import { recordAttempt, stepFor } from '../progress'
import type { ActivityKind, WriteTask } from './activityKind'

/** In a game she has only just seen the letter, so writing it with no model would pass for memory. */
const LEAST_HELP_IN_A_GAME: Step = 4

/** She writes one letter, with the help that it has reached. */
export const letterKind: ActivityKind<WriteTask> = {
  plan: (child, { today }) => lessonLetters(child, today, LESSON_LENGTHS[child.settings.lessonLength].turns),
  suits: (child, kana, today) => [...pathsOf(child).flat(), ...focusLetters(child, today)].includes(kana),
  tasks(child, kana, venue) {
    const step = stepFor(child, kana)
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
