import { shuffled } from '../../geometry/chance'
import { familiarityOf } from '../../words/familiarity'
import { rolesOf, type VerbId } from '../../words/grammar/verbs'
import type { WordKind } from '../../words/word'
import type { Child } from '../child'
import { lowestFirst } from '../lists'
import { hasMet } from '../reading'
import type { ChooseTask, PlayKind } from './activityKind'
import { chanceFor, CHOICES, namedPictures } from './material'

/** With so many words spelt alone she is ready to put words together. */
const SPELT_WORDS = 2
/** Longer words would not fit on a tile. */
const MOST_LETTERS = 4
export const DOERS: readonly WordKind[] = ['animal', 'bird']

/** What a sentence may be about: the kinds of its second thing, and three verbs that look unlike. Model-written. */
const THEMES: Readonly<Record<string, readonly [readonly WordKind[], readonly VerbId[]]>> = {
  food: [['food'], ['たべる', 'なげる', 'のる']],
  vehicles: [
    ['vehicle', 'boat', 'aircraft'],
    ['のる', 'あらう', 'おす'],
  ],
  friends: [DOERS, ['おいかける', 'なでる', 'かぶる']],
  toys: [
    ['toy', 'clothes'],
    ['かぶる', 'ける', 'はこぶ'],
  ],
  creatures: [
    ['fish', 'bug'],
    ['つる', 'あらう', 'くすぐる'],
  ],
}

export const makesSentences = ({ words }: Child): boolean =>
  Object.values(words).filter(({ stage }) => stage === 'spelt').length >= SPELT_WORDS

/** Short words of these kinds: first those of her garden and those whose letters she has met. */
export function partsOf(child: Child, kinds: readonly WordKind[], about: string): string[] {
  const chance = chanceFor(child, about)
  const words = namedPictures(child)
    .filter(({ text, kind }) => kinds.includes(kind) && text.length > 1 && text.length <= MOST_LETTERS)
    .map(({ text }) => text)
    .filter((text) => text in child.words || familiarityOf(text) !== 'later')
  const strangeness = (text: string): number => [...text].filter((kana) => !hasMet(child, kana)).length
  return lowestFirst(words, (text) => 2 * chance() + strangeness(text) - Number(text in child.words))
}

/** The pictures from which she picks each part. */
export interface Parts {
  readonly who: readonly string[]
  readonly thing: readonly string[]
  readonly does: readonly VerbId[]
}

export function partsFor(child: Child, theme: string): Parts {
  const [kinds = [], does = []] = THEMES[theme] ?? []
  const who = partsOf(child, DOERS, theme).slice(0, CHOICES)
  const thing = partsOf(child, kinds, theme).filter((text) => !who.includes(text))
  return { who, thing: thing.slice(0, CHOICES), does }
}

/** The role that a verb's second thing has, and its particle. */
export function secondOf(does: VerbId): { role: 'what' | 'to'; particle: string } {
  const { what, to } = rolesOf(does)
  return what ? { role: 'what', particle: what[0] ?? '' } : { role: 'to', particle: to?.[0] ?? '' }
}

/** The tiles of her sentence, and a particle that it does not need. */
export function tilesFor(who: string, thing: string, does: VerbId): ChooseTask {
  const { particle } = secondOf(does)
  const answers = [who, 'が', thing, particle, does]
  return { type: 'choose', answers, choices: [...answers, particle === 'を' ? 'に' : 'を'] }
}

/** She picks a sentence's parts from pictures, builds it from tiles and watches it. It is no test. */
export const sentenceKind: PlayKind<ChooseTask> = {
  // It ends a lesson, and never stands between its letters.
  isInLessons: () => false,
  offers: (_, { chance }) => shuffled(Object.keys(THEMES), chance),
  suits: (_, theme) => Object.keys(THEMES).includes(theme),
  tasks(child, theme) {
    const { who, thing, does } = partsFor(child, theme)
    return who[0] && thing[0] && does[0] ? [tilesFor(who[0], thing[0], does[0])] : []
  },
  record: (child) => child,
  turns: () => 2.5,
}
