import { cleanList, type TypedList } from '../../words/typed/cleanList'
import type { TypedWord } from '../../words/typed/cleanWord'
import { inScripts } from '../../words/typed/inScripts'
import { MAX_OWN_WORDS, scriptsAmong, scriptsOf, type Child } from '../child'
import { fitsLesson } from '../lesson/lessonWords'
import { pickedWay, pickWords, waysOf, type PickedWord, type Picks, type Way } from './pickWords'

/** An item that can be read in more than one way. */
interface Doubt {
  readonly typed: string
  readonly ways: readonly Way[]
  readonly picked: Way
}

/** What saving a typed list would do, for one child or for a class. */
export interface WordPlan extends Omit<TypedList, 'words'> {
  /** All that can be written. */
  readonly words: readonly PickedWord[]
  /** Those that some child will get. */
  readonly fresh: readonly PickedWord[]
  /** Those that every child has. */
  readonly already: readonly PickedWord[]
  /** Those beyond some child's limit, and the children whose it is. */
  readonly noRoom: readonly PickedWord[]
  readonly full: readonly Child[]
  /** Those of `fresh` that are too long for a lesson to end with. */
  readonly long: readonly PickedWord[]
  readonly faulty: readonly TypedWord[]
  readonly doubts: readonly Doubt[]
  /** What one child gets, in her own script. */
  readonly freshFor: (child: Child) => readonly PickedWord[]
}

export function planWords(typed: string, picks: Picks, children: readonly Child[]): WordPlan {
  const scripts = scriptsAmong(children)
  const list = cleanList(typed, scripts)
  const words = pickWords(list, picks, scripts)
  const each = children.map((child) => ({ child, ...sortFor(child, words) }))
  const forAny = (pile: 'fresh' | 'noRoom' | 'long') => {
    const sources = new Set(each.flatMap((sorted) => sorted[pile].map(({ source }) => source)))
    return words.filter((word) => sources.has(word))
  }
  const [fresh, noRoom] = [forAny('fresh'), forAny('noRoom')]
  const wanted = new Set([...fresh, ...noRoom])
  return {
    ...list,
    words,
    fresh,
    already: words.filter((word) => !wanted.has(word)),
    noRoom,
    full: each.filter((sorted) => sorted.noRoom.length > 0).map(({ child }) => child),
    long: forAny('long'),
    faulty: list.words.filter((word) => word.problem !== null),
    doubts: list.words
      .slice(0, MAX_OWN_WORDS)
      .map((word) => ({
        typed: word.typed,
        ways: waysOf(word, scripts),
        picked: pickedWay(word, picks, scripts),
      }))
      .filter(({ ways }) => ways.length > 1),
    freshFor: (child) => sortFor(child, words).fresh,
  }
}

function sortFor(child: Child, words: readonly PickedWord[]) {
  const hers = new Set(child.ownWords.map((word) => word.text))
  const unsaved = words
    .map((source) => ({ ...source, source, text: inScripts(source.text, scriptsOf(child.settings)) }))
    .filter(({ text }) => !hers.has(text) && hers.add(text))
  const room = Math.max(0, MAX_OWN_WORDS - child.ownWords.length)
  const fresh = unsaved.slice(0, room)
  return { fresh, noRoom: unsaved.slice(room), long: fresh.filter(({ text }) => !fitsLesson(child, text)) }
}

const lines = (texts: readonly string[]) => [...new Set(texts)].filter(Boolean).join('\n')

/** What stays in the text area after saving, so that nothing typed is lost. */
export const leftOver = ({ faulty, noRoom, unread }: WordPlan): string =>
  lines([...faulty.map(({ typed }) => typed), ...noRoom.map(({ from }) => from.typed), unread])

/** The list with each good word in kana, to be corrected by hand. */
export const asKana = ({ words, faulty, unread }: WordPlan): string =>
  lines([...words.map(({ text }) => text), ...faulty.map(({ typed }) => typed), unread])
