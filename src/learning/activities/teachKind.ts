import { shuffled } from '../../geometry/chance'
import { COPYING } from '../child'
import { lowestFirst } from '../lists'
import { recordAttempt, stepFor } from '../progress'
import { standingTip } from '../tips'
import type { ChooseTask, PlayKind, WriteTask } from './activityKind'
import { audibleLetters } from './material'

/** The snail writes a letter with a fault of hers. She writes it for him, or picks the better of two until she can. */
export const teachKind: PlayKind<ChooseTask | WriteTask> = {
  isInLessons: (child) =>
    child.settings.tips && Object.keys(child.letters).some((kana) => standingTip(child, kana)),
  offers(child, { chance, venue, isMet }) {
    const hasFault = (kana: string): boolean => standingTip(child, kana) !== undefined
    const letters = audibleLetters(child).filter(isMet)
    if (venue !== 'lesson') return lowestFirst(shuffled(letters, chance), (kana) => (hasFault(kana) ? 0 : 1))
    return shuffled(letters.filter(hasFault), chance)
  },
  suits: (child, kana) => audibleLetters(child).includes(kana),
  tasks: (child, kana) => [
    child.letters[kana] && stepFor(child, kana) >= COPYING
      ? { type: 'write', kana, step: COPYING }
      : { type: 'choose', answers: [kana], choices: [kana, `へんな ${kana}`] },
  ],
  record(child, _, { attempt }, today) {
    const practised = attempt ? recordAttempt(child, attempt, today) : child
    const { taught } = child.coached
    const days = (taught?.days ?? 0) + Number(taught?.on !== today)
    return { ...practised, coached: { ...child.coached, taught: { days, on: today } } }
  },
  turns: () => 1.2,
}
