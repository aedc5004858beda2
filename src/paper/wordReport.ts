import { toHiragana } from '../kana/chart'
import type { Child } from '../learning/child'
import { isMadeUp } from '../learning/madeUp'
import type { FreeText } from '../learning/report/freeLetters'
import { spellingOf } from '../words/word'
import { wordOf } from '../words/words'
import { lexiconWith, plainly, understand } from './understand'

interface SpeltWord {
  /** Its key in her progress. */
  readonly word: string
  /** As she spelt it: the usual way if she ever has, or else her latest way. */
  readonly written: string
}

export interface WordReport {
  /** The real words that she has written, with any help. */
  readonly words: readonly string[]
  /** Those of them that she has written with no guide and no clue. */
  readonly spelt: readonly SpeltWord[]
  /** How many other things she has finished on the paper, which mean nothing to the app. */
  readonly madeUp: number
}

/**
 * `texts` come latest first. `given` are all the words that a grown-up has ever given her: one that was taken
 * back is still a real word, unlike the nonsense that version 2 of the format kept among them.
 */
export function wordReport(child: Child, texts: readonly FreeText[], given: readonly string[]): WordReport {
  // She writes a given ケーキ as けーき until she has katakana.
  const everGiven = new Set(given.map(toHiragana))
  const isReal = (text: string): boolean => everGiven.has(toHiragana(text)) || !isMadeUp(child, text)
  const words = Object.keys(child.words).filter(isReal).sort()
  const unaided = texts.filter(({ helped }) => !helped)
  const byEar = spellingsByEar(unaided, words)
  const onPaper = unaided.map(({ text }) => text).join(' ')
  const spelt = words.flatMap((word) => {
    const [usual, hers] = [spellingOf(word), byEar.get(word)]
    // Version 2 also marked a word as spelt when she wrote it by ear, so that needs the paper to bear it out.
    const isSpelt = child.words[word]?.stage === 'spelt' && (!hers || onPaper.includes(usual))
    const written = isSpelt ? usual : hers
    return written ? [{ word, written }] : []
  })
  const unknown = unknownAmong(texts, [...words, ...given, child.settings.kanaName], isReal)
  const madeUp = new Set([...unknown, ...Object.keys(child.words)].filter((text) => !isReal(text))).size
  return { words, spelt, madeUp }
}

/** Once she has drawn a word that she made up, the paper knows it, and lists it as meaning itself. */
function unknownAmong(
  texts: readonly FreeText[],
  real: readonly string[],
  isReal: (text: string) => boolean,
): string[] {
  const lexicon = lexiconWith(real.filter((word) => word !== '' && !wordOf(word)))
  const unread = texts.filter(({ meant }) => meant === '').map(({ text }) => text)
  const meanings = new Set(texts.flatMap(({ meant }) => meant || []))
  const isSense = (meant: string) => understand(plainly(meant), lexicon).length > 0
  return [...unread, ...[...meanings].filter((meant) => !isReal(meant) && !isSense(meant))]
}

/** For each word that she has spelt in another way than the usual, her latest way. */
function spellingsByEar(texts: readonly FreeText[], words: readonly string[]): Map<string, string> {
  const lexicon = lexiconWith(words)
  const ways = new Map<string, string>()
  const seen = new Set<string>()
  for (const { text, meant } of texts) {
    if (!meant || meant === text || seen.has(text + meant)) continue
    seen.add(text + meant)
    // Her letters are cut afresh, since らこ is shorter than what it means.
    const messages = understand(plainly(text), lexicon).filter(({ usual }) => usual === meant)
    for (const part of messages.flatMap(({ parts }) => parts))
      if ('thing' in part && part.written !== part.usual && !ways.has(part.thing))
        ways.set(part.thing, part.written)
  }
  return ways
}
