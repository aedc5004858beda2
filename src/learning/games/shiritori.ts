import { shuffled, type Chance } from '../../geometry/chance'
import { isSmall } from '../../kana/chart'
import type { Word } from '../../words/word'
import { WORDS } from '../../words/words'
import type { Child } from '../child'
import { lowestFirst } from '../lists'

/** How many linking letters she writes in one game. */
export const LINKS = 4
const CHOICES = 3
const DRAWBACK = { sameLinkAgain: 4, unmetLink: 2, noChoiceNext: 1 }

/** The letter that a word hands on to the next. */
export const linkOf = ({ text }: Word): string => text.slice(-1)

// Families disagree on what follows a small kana or ー, and she should write the very letter that she sees.
const canLink = (word: Word): boolean => !isSmall(linkOf(word)) && !'んー'.includes(linkOf(word))

const LINKABLE = WORDS.filter((word) => word.text.length > 1 && canLink(word))

function successors(train: readonly Word[], words: readonly Word[]): Word[] {
  const last = train[train.length - 1]
  return words.filter((word) => !train.includes(word) && (!last || word.text.startsWith(linkOf(last))))
}

/** Whether the train can be finished with no word twice, and even its last word has a successor. */
function canFinish(train: readonly Word[]): boolean {
  if (train.length > LINKS) return successors(train, WORDS).length > 0
  return successors(train, LINKABLE).some((word) => canFinish([...train, word]))
}

/**
 * The words that she may add to the train, or begin an empty one with. None leads to a dead end, and
 * those that hand on a letter she has met come first. Empty once the train is finished.
 */
export function nextCars(child: Child, train: readonly Word[], chance: Chance): Word[] {
  if (train.length > LINKS) return []
  function drawback(word: Word): number {
    const link = linkOf(word)
    if (train.some((car) => linkOf(car) === link)) return DRAWBACK.sameLinkAgain
    const choices = successors([...train, word], LINKABLE).length
    return (child.letters[link] ? 0 : DRAWBACK.unmetLink) + (choices > 1 ? 0 : DRAWBACK.noChoiceNext)
  }
  return lowestFirst(shuffled(successors(train, LINKABLE), chance), drawback)
    .filter((word) => canFinish([...train, word]))
    .slice(0, CHOICES)
}
