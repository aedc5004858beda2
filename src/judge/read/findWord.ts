import { toHiragana } from '../../kana/chart'
import { spellingsOf, type Slip, type Spellings } from '../../words/spellings'
import { sum } from '../stats'
import type { Candidate, SquareReading } from './readSquare'

/** Anything with a spelling: a picture word, a name or a family's own word. */
interface Entry {
  readonly text: string
}

export type Lexicon<Word extends Entry> = readonly { readonly word: Word; readonly letters: readonly Spellings[] }[]

export interface Meaning<Word extends Entry> {
  readonly word: Word
  /** Her own spelling of it, which may differ from `word.text`, and from the squares read one by one. */
  readonly written: string
  /** Whether any of its letters was written as in a mirror. */
  readonly mirrored: boolean
  /** 0 for the usual spelling in the letters read. It compares one way to cut a row into words with another. */
  readonly cost: number
}

/** These only rank words that all fit her letters: the usual spelling first, and a forgotten ゛ last. */
const SLIP_COST: Record<Slip, number> = { none: 0, sound: 0.02, size: 0.02, mark: 0.15 }
/** How much worse than the letters read a word's letters may fit, by its length. Few names are near a long word. */
const DOUBT = [0, 0, 0.12, 0.17, 0.22]
/** A word that also needs a ゛ which she did not write gets this share of the doubt. */
const UNMARKED_SHARE = 0.5
/** One with a mirrored letter gets this many times the doubt, since さ in a mirror is a perfect ち. */
const MIRRORED_SHARE = 1.6

/** Works out children's spellings of the words. Keep it until they change. */
export const lexiconOf = <Word extends Entry>(words: readonly Word[]): Lexicon<Word> =>
  words.map((word) => ({ word, letters: spellingsOf(word.text) }))

/**
 * The word that a row of squares means. It has two or more meanings if they fit equally, as あめ and アメ do,
 * with the very spelling that she wrote first. A name or nonsense has none.
 */
export function findWord<Word extends Entry>(
  squares: readonly SquareReading[],
  lexicon: Lexicon<Word>,
): Meaning<Word>[] {
  if (squares.length === 0) return []
  const doubt = DOUBT[Math.min(squares.length, DOUBT.length - 1)] ?? 0
  const choices = squares.map(({ candidates }) =>
    candidates.filter(({ cost }) => cost <= doubt * MIRRORED_SHARE).map((each) => ({ ...each, hiragana: toHiragana(each.kana) })),
  )
  const meanings = lexicon.flatMap(({ word, letters }) => {
    if (letters.length !== squares.length) return []
    const chosen = letters.map((spellings, at) => choose(choices[at] ?? [], spellings))
    if (!chosen.every((each) => each !== undefined)) return []
    const share = chosen.some(({ slip }) => slip === 'mark') ? UNMARKED_SHARE : 1
    const mirrored = chosen.some((each) => each.mirrored)
    if (sum(chosen.map(({ cost }) => cost)) > doubt * share * (mirrored ? MIRRORED_SHARE : 1)) return []
    const written = chosen.map(({ kana }) => kana).join('')
    return [{ word, written, mirrored, cost: sum(chosen.map(totalOf)) }]
  })
  const least = Math.min(...meanings.map(({ cost }) => cost))
  const respelt = ({ word, written }: Meaning<Word>): number => Number(word.text !== written)
  return meanings.filter(({ cost }) => cost === least).sort((a, b) => respelt(a) - respelt(b))
}

type Choice = Candidate & { readonly slip: Slip }

const totalOf = ({ cost, slip }: Choice): number => cost + SLIP_COST[slip]

/** The square's best candidate among those that could stand for one letter of a word. */
function choose(
  candidates: readonly (Candidate & { readonly hiragana: string })[],
  spellings: Spellings,
): Choice | undefined {
  let best: Choice | undefined
  for (const candidate of candidates) {
    const slip = spellings.get(candidate.hiragana)
    const choice = slip && { ...candidate, slip }
    if (choice && (!best || totalOf(choice) < totalOf(best))) best = choice
  }
  return best
}
