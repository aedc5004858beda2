import { cleanList, type TypedWord } from '../../words/typed'
import { MAX_OWN_WORDS, type Child } from '../child'
import { fitsLesson } from '../lesson/lessonWord'

/** What saving would do with each typed word. */
export interface SortedWords {
  readonly fresh: readonly TypedWord[]
  readonly already: readonly TypedWord[]
  readonly faulty: readonly TypedWord[]
  /** Good words beyond the limit. */
  readonly noRoom: readonly TypedWord[]
  /** Those of `fresh` that are too long for a lesson to end with. */
  readonly long: readonly TypedWord[]
}

export function sortTyped(typed: string, child: Child): SortedWords {
  const { ownWords, settings } = child
  const words = cleanList(typed, settings)
  const hers = new Set(ownWords.map((word) => word.text))
  const good = words.filter((word) => word.problem === null)
  const unsaved = good.filter((word) => !hers.has(word.text))
  const room = Math.max(0, MAX_OWN_WORDS - ownWords.length)
  const fresh = unsaved.slice(0, room)
  return {
    fresh,
    already: good.filter((word) => hers.has(word.text)),
    faulty: words.filter((word) => word.problem !== null),
    noRoom: unsaved.slice(room),
    long: fresh.filter((word) => !fitsLesson(child, word.text)),
  }
}

/** What stays in the text area after saving, so that nothing typed is lost. */
export const leftOver = ({ faulty, noRoom }: SortedWords): string =>
  [...faulty, ...noRoom].map((word) => word.typed).join('\n')
