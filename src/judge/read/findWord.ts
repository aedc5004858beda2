import { toHiragana } from '../../kana/chart'
import { familiarityOf } from '../../words/familiarity'
import type { Entry, Lexicon } from './lexicon'
import type { Recognition } from './readInk'
import { MOST_DOUBT, wordsAt, type Meaning } from './wordsAt'

/** How doubtful a word by itself may be, by its length from 1. Few names are near a long word. */
const DOUBT = [0, 0.12]

/** Whether a word needs nothing around it to be believed. A lone letter is just that letter: か is not a moth. */
export const standsAlone = ({ written, doubt, isMended }: Meaning<Entry>): boolean =>
  doubt <= (DOUBT[written.length - 1] ?? MOST_DOUBT) && !(isMended && written.length === 1)

/** Two letters are too few to add a third to, unless she is likely to want that very word: こと is no coat. */
export const isStretched = (meanings: readonly Meaning<Entry>[]): boolean =>
  meanings.length > 0 &&
  meanings.every(({ word, written }) => {
    const isJustShort = toHiragana(word.text).replace(/[っー]/, '') === toHiragana(written)
    return (
      written.length === 2 && word.text.length > 2 && !(isJustShort && familiarityOf(word.text) !== 'later')
    )
  })

/** Among words that fit equally: her very spelling, then one that has all her letters as she made them. */
export function byLikeness(a: Meaning<Entry>, b: Meaning<Entry>): number {
  const rankOf = ({ word, written }: Meaning<Entry>): number =>
    word.text === written ? 0 : word.text.length > written.length ? 1 : 2
  return rankOf(a) - rankOf(b) || a.place - b.place
}

/** What a row of squares means. There are several meanings if they fit equally, as あめ and アメ do. A name or nonsense has none. */
export function findWord<Word extends Entry>(
  squares: readonly Recognition[],
  lexicon: Lexicon<Word>,
): Meaning<Word>[] {
  const meanings = wordsAt(
    squares,
    lexicon,
  )(0).filter((meaning) => meaning.written.length === squares.length && standsAlone(meaning))
  if (isStretched(meanings)) return []
  const least = Math.min(...meanings.map(({ cost }) => cost))
  return meanings.filter(({ cost }) => cost === least).sort(byLikeness)
}
