import type { Chance } from '../geometry/chance'
import type { Child, Day } from '../learning/child'
import { lowestFirst } from '../learning/lists'
import { effortFor } from '../learning/nextWords'
import { isDue } from '../learning/progress'
import { WISHES } from './wishes'

/** In the units of `effortFor`. A thing that she has already counts as a little more than one unmet letter. */
const APPEAL = { dueLetter: 3, written: -12, luck: 1.5 }

/**
 * Has today's visitor come, unless they already have. `wish.visitor` and `wish.word` are both picture words.
 * A wish that she left is forgotten without a word.
 */
export function withWish(child: Child, today: Day, chance: Chance): Child {
  if (child.wish?.day === today) return child
  const effort = effortFor(child)
  const cost = (word: string): number =>
    effort(word) -
    [...new Set(word)].filter((kana) => isDue(child, kana, today)).length * APPEAL.dueLetter -
    (child.words[word] ? APPEAL.written : 0) -
    chance() * APPEAL.luck

  const wishes = Object.entries(WISHES)
    .flatMap(([visitor, words]) => words.split(' ').map((word) => ({ visitor, word })))
    .filter(({ visitor, word }) => visitor !== child.wish?.visitor && word !== child.wish?.word)
  const [wish] = lowestFirst(wishes, ({ word }) => cost(word))
  return wish ? { ...child, wish: { day: today, ...wish, granted: false } } : child
}
