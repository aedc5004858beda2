// Her records are listed by time on a few shelves, so that a page of them is found without reading the rest.
import { byText } from '../children/mergeChildren'
import type { Address } from './change'
import { RULES, type RecordKind, type Versions } from './records'

/** The sheet that is on the magic paper. */
export const PAPER_SHEET = 'unfinished'

/** `paper` is what her parent sees under Magic paper. `drawn` has each drawn word once, by when it was begun. */
export type Shelf = 'paper' | 'cards' | 'drawn'

/** One version of a record. */
export interface Listed {
  readonly time: number
  readonly kind: RecordKind
  readonly name: string
  /** Which of the record's versions it is, from 0. */
  readonly place: number
}

/** The time is negative, so that the latest comes first. */
export type ShelfKey = [
  childId: string,
  shelf: Shelf,
  time: number,
  kind: RecordKind,
  name: string,
  place: number,
]

export const listedBy = ([, , time, kind, name, place]: ShelfKey): Listed => ({
  time: -time,
  kind,
  name,
  place,
})

/** The order in which IndexedDB gives them. */
export const latestFirst = (a: Listed, b: Listed): number =>
  b.time - a.time || byText(a.kind, b.kind) || byText(a.name, b.name) || a.place - b.place

export function shelfKeysOf<K extends RecordKind>(address: Address<K>, versions: Versions<K>): ShelfKey[] {
  const { childId, kind, name } = address
  const keyOn = (shelf: Shelf, time: number, place = 0): ShelfKey => [
    childId,
    shelf,
    -time,
    kind,
    name,
    place,
  ]
  const allOn = (shelf: Shelf): ShelfKey[] =>
    versions.flatMap((version, place) =>
      // A paper may hold only guides.
      kind === 'sheet' && RULES[kind].contentOf(version).length === 0
        ? []
        : [keyOn(shelf, RULES[kind].timeOf(version), place)],
    )
  if (kind === 'card') return allOn('cards')
  if (kind === 'writing' || (kind === 'sheet' && name === PAPER_SHEET)) return allOn('paper')
  if (kind !== 'drawing' || versions.length === 0) return []
  const begun = (versions as Versions<'drawing'>).map(({ at, since = at }) => since)
  return [...allOn('paper'), keyOn('drawn', Math.min(...begun))]
}
