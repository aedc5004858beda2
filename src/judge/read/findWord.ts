import { spellingKey, spellingsOf, type Slip, type Spellings } from '../../words/spellings'
import { sum } from '../stats'
import type { Candidate, Recognition } from './readSquare'

/** Anything with a spelling: a picture word, a name or a family's own word. */
interface Entry {
  readonly text: string
}

interface Spelt<Word extends Entry> {
  readonly word: Word
  readonly letters: readonly Spellings[]
  /** Of words that fit equally, the earlier comes first. */
  readonly place: number
}

/** By length and by each first letter that she might write, since a sentence is searched at every cut. */
type Lexicon<Word extends Entry> = ReadonlyMap<string, readonly Spelt<Word>[]>

interface Meaning<Word extends Entry> {
  readonly word: Word
  /** Her own spelling of it, which may differ from `word.text`, and from the squares read one by one. */
  readonly written: string
  /** For each of its letters, whether it was written as in a mirror. */
  readonly mirrored: readonly boolean[]
  /** 0 for the usual spelling in the letters read. It compares one way to cut a row into words with another. */
  readonly cost: number
}

/** A square's candidate, standing for one letter of a word. */
interface Choice extends Candidate {
  readonly slip: Slip
}

/** These only rank the words that fit her letters: the usual spelling first, and a forgotten ゛ last. */
const SLIP_COST: Record<Slip, number> = { none: 0, sound: 0.02, size: 0.02, mark: 0.15 }
/** How much a word's letters may cost in all, by its length from 1. Few names are near a long word. */
const DOUBT = [0, 0.12]
const LONG_WORD_DOUBT = 0.24
/** The doubt is less if a ゛ must be supplied too, and more with a mirrored letter: さ in a mirror is a perfect ち. */
const UNMARKED_TIMES = 0.5
const MIRRORED_TIMES = 1.6

/** Works out children's spellings of the words. Keep it until they change. */
export function lexiconOf<Word extends Entry>(words: readonly Word[]): Lexicon<Word> {
  const lexicon = new Map<string, Spelt<Word>[]>()
  for (const [place, word] of words.entries()) {
    const spelt = { word, place, letters: spellingsOf(word.text) }
    for (const first of spelt.letters[0]?.keys() ?? []) {
      const key = spelt.letters.length + first
      lexicon.set(key, [...(lexicon.get(key) ?? []), spelt])
    }
  }
  return lexicon
}

/**
 * What a row of squares means. There are several meanings if they fit equally, as あめ and アメ do, with the very
 * spelling that she wrote first. A name or nonsense has none.
 */
export function findWord<Word extends Entry>(
  squares: readonly Recognition[],
  lexicon: Lexicon<Word>,
): Meaning<Word>[] {
  if (squares.length === 0) return []
  const choosers = squares.map(chooserFor)
  const begun = squares[0]?.candidates.flatMap(
    ({ kana }) => lexicon.get(squares.length + spellingKey(kana)) ?? [],
  )
  const meanings = [...new Set(begun)]
    .sort((a, b) => a.place - b.place)
    .flatMap(({ word, letters }) => {
      const choices = letters.map((spellings, at) => choosers[at]?.(spellings))
      if (!choices.every((choice) => choice !== undefined) || !isNearEnough(choices)) return []
      const written = choices.map(({ kana }) => kana).join('')
      const mirrored = choices.map((choice) => choice.mirrored)
      return [{ word, written, mirrored, cost: sum(choices.map(totalOf)) }]
    })
  const least = Math.min(...meanings.map(({ cost }) => cost))
  const respelt = ({ word, written }: Meaning<Word>): number => Number(word.text !== written)
  return meanings.filter(({ cost }) => cost === least).sort((a, b) => respelt(a) - respelt(b))
}

const totalOf = ({ cost, slip }: Choice): number => cost + SLIP_COST[slip]

/** Gives the square's best candidate among those that could stand for one letter of a word. */
function chooserFor({ candidates }: Recognition): (spellings: Spellings) => Choice | undefined {
  const near = candidates
    .filter(({ cost }) => cost <= LONG_WORD_DOUBT * MIRRORED_TIMES)
    .map((candidate) => ({ candidate, key: spellingKey(candidate.kana) }))
  return (spellings) =>
    near
      .flatMap(({ candidate, key }) => {
        const slip = spellings.get(key)
        return slip ? [{ ...candidate, slip }] : []
      })
      .sort((a, b) => totalOf(a) - totalOf(b))[0]
}

function isNearEnough(choices: readonly Choice[]): boolean {
  const unmarked = choices.some(({ slip }) => slip === 'mark')
  // One letter with no ゛ is most likely just that letter: か is not a moth.
  if (unmarked && choices.length === 1) return false
  const times =
    (unmarked ? UNMARKED_TIMES : 1) * (choices.some(({ mirrored }) => mirrored) ? MIRRORED_TIMES : 1)
  return sum(choices.map(({ cost }) => cost)) <= (DOUBT[choices.length - 1] ?? LONG_WORD_DOUBT) * times
}
