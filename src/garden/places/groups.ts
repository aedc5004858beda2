import type { Child } from '../../learning/child'
import { inRuns } from '../../learning/lists'
import { thingsInOrder, type Drawn } from '../../stage/latestThings'
import { wordOf } from '../../words/words'
import { isBodyPart } from '../things/thing'
import { waysOf } from '../things/waysOf'
import { openPlaces } from './openPlaces'
import { GARDEN, type Place } from './places'

/** Some of a place's things, which fill pages by themselves. Only the group in view is read and laid out. */
export interface Group {
  readonly place: Place
  /** Within its place, from 0. */
  readonly number: number
  /** Oldest first, so that a new word never pushes an old one to another page. */
  readonly texts: readonly string[]
  /** If the doll is among them, all the parts of the body that she has written. The first stands for it. */
  readonly parts: readonly string[]
}

/** About what a keen child writes in a week. */
const GROUP_SIZE = 60

export const homeOf = (text: string, open: readonly Place[]): Place => {
  const { home } = waysOf(wordOf(text))
  return open.find(({ id }) => id === home) ?? GARDEN
}

/** Every word that she has written or drawn, each in exactly one group. Every open place has at least one. */
export function groupsOf(words: Child['words'], drawn: readonly Drawn[] = []): Group[] {
  const open = openPlaces(Object.keys(words))
  const all = thingsInOrder(words, drawn, 'firstOn')
  const parts = all.filter(isBodyPart)
  const residents = new Map(open.map((place) => [place, [] as string[]]))
  // The first part of the body brings the doll, who wears the rest.
  for (const text of all) if (parts.indexOf(text) < 1) residents.get(homeOf(text, open))?.push(text)
  return [...residents].flatMap(([place, own]) =>
    (own.length > 0 ? inRuns(own, GROUP_SIZE) : [own]).map((texts, number) => ({
      place,
      number,
      texts,
      parts: texts.includes(parts[0] ?? '') ? parts : [],
    })),
  )
}

export const groupOf = (groups: readonly Group[], text: string): Group | undefined =>
  groups.find(({ texts, parts }) => texts.includes(text) || parts.includes(text))
