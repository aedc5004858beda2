import { findWord, lexiconOf } from '../judge/read/findWord'
import type { Recognition } from '../judge/read/readSquare'
import type { Figure } from '../stage/figure'
import { addLook } from '../stage/look'
import { CHANGES, PARTICLES, type Change, type Look, type Particle } from '../words/changes'
import { spellingOf } from '../words/word'
import { ALL_WORDS, wordOf } from '../words/words'

type Sense = { readonly thing: string } | { readonly change: Change } | { readonly particle: Particle }

type Entry = Sense & { readonly text: string }

/** A word of what she wrote. It takes up the squares from `from`, one for each letter of `written`. */
type Part = Sense & { readonly from: number; readonly written: string; readonly usual: string }

/** One way to understand a row of squares. */
export interface Message {
  readonly parts: readonly Part[]
  /** The things that come. A row that names none has only `look`, which changes whatever is there. */
  readonly figures: readonly Figure[]
  readonly look: Look
  readonly written: string
  readonly usual: string
  /** For each letter, whether it was written as in a mirror. */
  readonly mirrored: readonly boolean[]
}

export type Lexicon = ReturnType<typeof lexiconOf<Entry>>

/** `hers` are her name, her family's words and those that she has drawn. */
export const lexiconWith = (hers: readonly string[]): Lexicon =>
  lexiconOf<Entry>([
    ...[...new Set(hers)].filter((text) => text && !wordOf(text)).map((text) => ({ text, thing: text })),
    ...ALL_WORDS.map(({ text }) => ({ text: spellingOf(text), thing: text })),
    ...CHANGES.map((change) => ({ text: change.text, change })),
    ...PARTICLES.map((particle) => ({ text: particle.text, particle })),
  ])

interface Cut {
  readonly parts: readonly Part[]
  readonly cost: number
  readonly mirrored: readonly boolean[]
}

/** Fewer, longer words are likelier: しろくま is no white bear. */
const PART_COST = 0.05
/** All the parts together may be no more doubtful than this, or a name could be bent into several words. */
const MOST_COST = 0.4
const MOST_THINGS = 2
const MOST_MEANINGS = 3
/** A thing of one letter hides in many names, such as あかね and あおき. It needs a long word beside it. */
const LONG_CHANGE = 3

/** What she may have meant, the likeliest first. A name or nonsense means nothing. */
export function understand(squares: readonly Recognition[], lexicon: Lexicon): Message[] {
  const found = new Map<number, Cut[]>()
  function wordsFrom(from: number): Cut[] {
    const cuts = found.get(from) ?? squares.slice(from).flatMap((_, last) => wordsIn(from, from + last + 1))
    found.set(from, cuts)
    return cuts
  }
  const wordsIn = (from: number, to: number): Cut[] =>
    findWord(squares.slice(from, to), lexicon).map(({ word, written, mirrored, cost }) => ({
      parts: [{ ...word, from, written, usual: 'particle' in word ? word.particle.usual : word.text }],
      cost,
      mirrored,
    }))
  function cutsAfter(cut: Cut): Cut[] {
    const from = cut.parts.reduce((sum, { written }) => sum + written.length, 0)
    if (from === squares.length) return isSentence(cut.parts) ? [cut] : []
    return wordsFrom(from)
      .map((next) => ({
        parts: [...cut.parts, ...next.parts],
        cost: cut.cost + next.cost,
        mirrored: [...cut.mirrored, ...next.mirrored],
      }))
      .filter(({ parts, cost }) => mayFollow(parts) && (parts.length === 1 || cost <= MOST_COST))
      .flatMap(cutsAfter)
  }
  const cuts = squares.length > 0 ? cutsAfter({ parts: [], cost: 0, mirrored: [] }) : []
  const totalOf = ({ cost, parts }: Cut): number => cost + parts.length * PART_COST
  const least = Math.min(...cuts.map(totalOf))
  const best = cuts.filter((cut) => totalOf(cut) === least)
  // Her own name is never a colour or another word, though it be あおい or けいき.
  const hers = best.filter(({ parts }) => parts.some((part) => 'thing' in part && !wordOf(part.thing)))
  return (hers.length > 0 ? hers : best).slice(0, MOST_MEANINGS).map(messageOf)
}

/** Squares that leave no doubt, for a text that has been read already. */
export const plainly = (text: string): Recognition[] =>
  [...text].map((kana) => ({ text: kana, candidates: [{ kana, mirrored: false, cost: 0 }] }))

/** The message of a word that she has just made known by drawing it. */
export const naming = (thing: string): Message =>
  messageOf({ parts: [{ thing, from: 0, written: thing, usual: thing }], cost: 0, mirrored: [] })

const thingsIn = (parts: readonly Part[]): (Part & { thing: string })[] =>
  parts.filter((part) => 'thing' in part)

/** Whether the last part can come where it does. */
function mayFollow(parts: readonly Part[]): boolean {
  const [previous, last] = [parts[parts.length - 2], parts[parts.length - 1]]
  if (last && 'particle' in last) return previous !== undefined && !('particle' in previous)
  return thingsIn(parts).length <= MOST_THINGS
}

function isSentence(parts: readonly Part[]): boolean {
  if ('particle' in (parts[parts.length - 1] ?? {})) return false
  if (parts.length === 1) return true
  const things = thingsIn(parts)
  const changes = parts.filter((part) => 'change' in part)
  const particles = parts.length - things.length - changes.length
  if (things.some(({ written }) => written.length === 1))
    return things.length === 1 && changes.some(({ written }) => written.length + particles >= LONG_CHANGE)
  // Two nouns with nothing else are one word that we lack, such as うみねこ.
  return changes.length + particles > 0
}

/** A change belongs to the thing after it. With none after it, it is said of the first, and of one joined by と. */
function messageOf({ parts, mirrored }: Cut): Message {
  const figures: Figure[] = []
  let look: Look = {}
  for (const part of parts) {
    if ('change' in part) look = addLook(look, part.change.look)
    if (!('thing' in part)) continue
    figures.push({ thing: part.thing, look })
    look = {}
  }
  const joined = parts.some((part) => 'particle' in part && 'とも'.includes(part.usual))
  return {
    parts,
    figures: figures.map((each, at) =>
      at === 0 || joined ? { ...each, look: addLook(each.look, look) } : each,
    ),
    look,
    written: parts.map(({ written }) => written).join(''),
    usual: parts.map(({ usual }) => usual).join(''),
    mirrored,
  }
}
