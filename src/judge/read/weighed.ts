import { ALL_SCRIPTS, entryOf, FIRST_SCRIPT, lettersOf } from '../../kana/chart'
import { UNREAD, type Candidate, type Recognition } from './readInk'

/** Up to this misfit a letter is clearly written. The worse the best one fits, the less it counts against the others. */
const CLEAR_MISFIT = 0.7
const UNREAD_TIMES = 0.5
const LOOK_ALIKE_TIMES = 0.7
/** Ink within `near` of legible is some letter, though perhaps none that was tried. Only a long word can afford it. */
const ANY_LETTER = { near: 0.3, cost: 0.22 }

const LOOK_ALIKES = ALL_SCRIPTS.flatMap((script) => entryOf(script).lookAlikes.split(' '))
const EVERY_LETTER = lettersOf(FIRST_SCRIPT).map((kana) => ({ kana, mirrored: false, cost: ANY_LETTER.cost }))

/** The letters that a word may find in a square, each costing how much her ink speaks against it. An unread one needs context. */
export function weighed(
  { text, candidates, misfit = 0 }: Recognition,
  hasContext: boolean,
): readonly Candidate[] {
  if (text === UNREAD && !hasContext) return candidates
  const times = (CLEAR_MISFIT / Math.max(CLEAR_MISFIT, misfit)) * (text === UNREAD ? UNREAD_TIMES : 1)
  const alike = LOOK_ALIKES.filter((group) => group.includes(text)).join('')
  const tried = candidates.map((each) => ({
    ...each,
    cost: each.cost * times * (alike.includes(each.kana) ? LOOK_ALIKE_TIMES : 1),
  }))
  const isSomeLetter = text === UNREAD && candidates.some(({ cost }) => cost <= ANY_LETTER.near)
  return isSomeLetter ? [...tried, ...EVERY_LETTER] : tried
}
