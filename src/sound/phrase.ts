import { isKana, isSmall, largeOf, toKatakana } from '../kana/chart'
import { PUNCTUATION_NAMES } from '../kana/punctuation'
import { soundedOut, soundOf } from '../kana/sounds'
import { spellingOf } from '../words/word'
import { PROMPTS, type Prompt, type PromptId } from './prompts'

export type Phrase =
  /** One letter, or one beat such as きゃ. */
  | { readonly letter: string }
  /** By its name in `PROMPTS`, or from a table that is loaded later. */
  | { readonly prompt: PromptId | Prompt }
  /** A word or card phrase. One with no clip of its own, such as a parent's, is spelt from clips. */
  | { readonly word: { readonly text: string; readonly spoken: string } }
  /** A name: spoken whole, or spelt from clips. */
  | { readonly spell: string }
  /** A sentence of hers, and the texts of the clips that say it piece by piece. */
  | { readonly sentence: string; readonly clips: readonly string[] }
  /** Anything else, such as a fact. It has no clip, so without a voice it is silent. */
  | { readonly text: string }

/** A phrase in the terms of the two things that can say it. */
export interface SpokenLine {
  readonly speech: string
  /** How much faster than a letter it is spoken. */
  readonly pace: number
  /** The text of its own clip. */
  readonly clip: string | null
  /** The texts of the clips that stand in where it has none. */
  readonly spelling: readonly string[]
}

const WORD_PACE = 1.3
const SENTENCE_PACE = 1.6

const nameOf = (kana: string): string =>
  isSmall(kana) ? `ちいさい ${largeOf(kana)}` : (PUNCTUATION_NAMES[kana] ?? soundOf(kana))

/** In katakana, so that both scripts share a clip. */
const clipOf = (kana: string): string => toKatakana(nameOf(kana))

const letterClipsOf = (text: string): string[] => [...text].filter(isKana).map(clipOf)

const recorded = (speech: string, pace: number, spelt = ''): SpokenLine => ({
  speech,
  pace,
  clip: speech,
  spelling: letterClipsOf(spelt),
})

export function spokenLineOf(phrase: Phrase): SpokenLine {
  if ('letter' in phrase) {
    return { speech: nameOf(phrase.letter), pace: 1, clip: clipOf(phrase.letter), spelling: [] }
  }
  if ('prompt' in phrase) {
    const { prompt } = phrase
    return recorded((typeof prompt === 'string' ? PROMPTS[prompt] : prompt).spoken, SENTENCE_PACE)
  }
  if ('word' in phrase) return recorded(phrase.word.spoken, WORD_PACE, spellingOf(phrase.word.text))
  if ('spell' in phrase) {
    // In katakana, so that the は of はな is never taken for a particle.
    const speech = toKatakana(soundedOut(phrase.spell))
    return { speech, pace: WORD_PACE, clip: null, spelling: letterClipsOf(phrase.spell) }
  }
  if ('sentence' in phrase)
    return { speech: phrase.sentence, pace: WORD_PACE, clip: null, spelling: phrase.clips }
  return { speech: phrase.text, pace: SENTENCE_PACE, clip: null, spelling: [] }
}
