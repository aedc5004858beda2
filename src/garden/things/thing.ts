import type { WrittenWord } from '../../learning/child'
import type { ShownFigure } from '../../stage/figure'
import type { Word } from '../../words/word'
import { wordOf } from '../../words/words'
import type { Place, Zone } from '../places/places'
import type { Ride } from '../visitors/ride'
import type { Ways } from './ways'
import { waysIn } from './waysOf'

/** Anything that stands in a place. */
export interface Thing {
  readonly id: string
  /** A guest is one of her things, come over from another page for a reaction. */
  readonly role: 'resident' | 'guest' | 'silhouette' | 'visitor'
  readonly text: string
  /** Missing for a name or a family's own word. */
  readonly word: Word | undefined
  readonly figure: ShownFigure
  readonly ways: Ways
  readonly zone: Zone
  readonly spot: WrittenWord['spot']
  /** It is the doll, and these are the parts of the body that she has written, `text` first. */
  readonly parts?: readonly string[]
  /** Who the visitor is, and how it has come. */
  readonly visitor?: string
  readonly ride?: Ride
}

export function thingOf(figure: ShownFigure, role: Thing['role'], place: Place, zone: Zone): Thing {
  const text = figure.thing
  const id = role === 'resident' || role === 'guest' ? text : `${role} ${text}`
  return { id, role, text, word: wordOf(text), figure, ways: waysIn(place, figure), zone, spot: null }
}

export const isBodyPart = (text: string): boolean => wordOf(text)?.kind === 'body'

/** The written words that it stands for. */
export const textsOf = ({ id, parts }: Thing): readonly string[] => parts ?? [id]

export const standsFor = (thing: Thing, text: string | null): boolean =>
  text !== null && textsOf(thing).includes(text)
