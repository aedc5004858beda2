import { byLikeness, isStretched } from '../judge/read/findWord'
import type { Recognition } from '../judge/read/readSquare'
import { sum } from '../judge/stats'
import { HERSELF } from '../words/grammar/herself'
import { wordOf } from '../words/words'
import { cutsAName, isBelievable } from './grammar/believable'
import { cutsOf, type Cut, type Licence } from './grammar/cuts'
import { oddnessOf, scenesOf } from './grammar/deeds'
import { partOf, thingEntry, type Lexicon, type Part } from './grammar/entries'
import { isPhrase, shownFor } from './grammar/kinds'
import { messageOf, type Message } from './message'

export { lexiconWith, type Lexicon } from './grammar/entries'
export type { Message } from './message'

/** Readings this near the best are as likely, and she chooses: ねこはねる sleeps or hops. */
const AS_LIKELY = 0.005
const MOST_MEANINGS = 3
/** Her own name is never a colour or another word, though it be あおい or けいき. */
const HERS = -0.02
/** A slip is offered only if it is nearly as likely as the likeliest. */
const NEAR_SLIP = 0.1

interface Reading extends Cut {
  readonly parts: readonly Part[]
}

function partsOf({ words }: Cut): Part[] {
  let to = 0
  return words.map(({ word, written }) => partOf(word, (to += written.length) - written.length, written))
}

function favourOf(part: Part, isAlone: boolean): number {
  if (part.slot !== 'noun') return 0
  // By itself, さくら may be the girl of that name or the tree.
  if ('standIn' in part) return shownFor(part) !== HERSELF ? 0 : isAlone ? HERS / 2 : HERS
  return 'thing' in part && !wordOf(part.thing) ? HERS : 0
}

function byWords(a: Cut, b: Cut): number {
  const orders = a.words.map((word, at) => byLikeness(word, b.words[at] ?? word))
  return orders.find((order) => order !== 0) ?? 0
}

/** The likeliest first. */
export function readingsOf(squares: readonly Recognition[], lexicon: Lexicon, licence: Licence): Reading[] {
  return cutsOf(squares, lexicon, licence)
    .map((cut) => ({ ...cut, parts: partsOf(cut) }))
    .filter(({ words, parts }) => (licence === 'any' ? !cutsAName(words) : isBelievable(words, parts)))
    .map(({ words, parts, cost }) => {
      const isAlone = parts.filter((part) => !('punctuation' in part)).length === 1
      const oddness = sum(scenesOf(parts).map(oddnessOf))
      return { words, parts, cost: cost + oddness + sum(parts.map((part) => favourOf(part, isAlone))) }
    })
    .sort((a, b) => (Math.abs(a.cost - b.cost) > 1e-9 ? a.cost - b.cost : byWords(a, b)))
}

function best(readings: readonly Reading[], within: number): Message[] {
  const limit = (readings[0]?.cost ?? 0) + within
  const messages = new Map<string, Message>()
  for (const { words, parts, cost } of readings) {
    if (cost > limit || messages.size === MOST_MEANINGS) break
    const message = messageOf(
      parts,
      words.flatMap(({ mirrored }) => mirrored),
    )
    const seen = JSON.stringify([message.look, message.deeds.map((deed) => ({ ...deed, words: null }))])
    if (!messages.has(seen)) messages.set(seen, message)
  }
  return [...messages.values()]
}

/** What she may have meant, the likeliest first. A name or nonsense means nothing. */
export function understand(squares: readonly Recognition[], lexicon: Lexicon): Message[] {
  const [first, ...rest] = readingsOf(squares, lexicon, 'none')
  if (
    !first ||
    isStretched([first, ...rest].filter(({ words }) => words.length === 1).flatMap(({ words }) => words))
  )
    return []
  // えをかく is something that she does, before it is a picture of paints.
  return first.parts.some(isPhrase)
    ? [...best(rest, 0), ...best([first], 0)]
    : best([first, ...rest], AS_LIKELY)
}

const guesses = (squares: readonly Recognition[], lexicon: Lexicon, licence: Licence): Reading[] =>
  readingsOf(squares, lexicon, licence).filter(({ words }) => words.some(({ isGuess }) => isGuess))

/** For a row that `understand` makes nothing of: the sentence around one unknown word. A bare name is none. */
export const halfUnderstand = (squares: readonly Recognition[], lexicon: Lexicon): Message | undefined =>
  best(guesses(squares, lexicon, 'unknown'), 0)[0]

/** For such a row: what it would mean but for one wrong, missing, extra or swapped letter. Offer these, never take one. */
export const slipsOf = (squares: readonly Recognition[], lexicon: Lexicon): Message[] =>
  best(guesses(squares, lexicon, 'slip'), NEAR_SLIP)

/** Squares that leave no doubt, for a text that has been read already. */
export const plainly = (text: string): Recognition[] =>
  [...text].map((kana) => ({ text: kana, candidates: [{ kana, mirrored: false, cost: 0 }] }))

/** The message of a word that she has just made known by drawing it. */
export const naming = (thing: string): Message => messageOf([partOf(thingEntry(thing), 0, thing)])
