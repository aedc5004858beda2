import { pick, shuffled } from '../../geometry/chance'
import { SPECIALS } from '../../kana/beats'
import { pairOf, PAIRS } from '../../words/pairs'
import { lowestFirst } from '../lists'
import { dueSpecial, recordSpecial, taughtSpecials } from '../specials'
import type { ChooseTask, PlayKind } from './activityKind'

/** How often a lesson with no new special beat to teach goes back to an earlier one. */
const REVIEW_CHANCE = 0.15

/** A special beat is shown in two words that differ only there. She then hears one, and picks it. */
export const pairKind: PlayKind<ChooseTask> = {
  offers(child, { chance, venue, isMet }) {
    const due = dueSpecial(child)
    const earlier = venue !== 'lesson' || chance() < REVIEW_CHANCE ? taughtSpecials(child) : []
    // Her game never opens empty.
    const open = [due, ...earlier, ...(venue === 'lesson' ? [] : SPECIALS.slice(0, 1))]
    const pairs = PAIRS.filter(
      ({ special, words }) => open.includes(special) && words.every(({ text }) => [...text].every(isMet)),
    )
    return lowestFirst(shuffled(pairs, chance), ({ special }) => (special === due ? 0 : 1)).flatMap(
      ({ words }) => pick(words, chance)?.text ?? [],
    )
  },
  suits: (_, text) => pairOf(text) !== undefined,
  tasks(_, text) {
    const others = (pairOf(text)?.words ?? []).map((word) => word.text).filter((other) => other !== text)
    return [{ type: 'choose', answers: [text], choices: [text, ...others] }]
  },
  record(child, text, { outcome }) {
    const pair = pairOf(text)
    return pair ? recordSpecial(child, pair.special, outcome) : child
  },
  turns: () => 1.3,
}
