import type { Ink } from '../../geometry/ink'
import {
  MAX_CARD_LETTERS,
  MAX_CARD_THINGS,
  MAX_MESSAGE_LETTERS,
  type Card,
  type PlacedThing,
} from '../../cards/card'
import { changeRecord, changeRecords, readRecords } from './database'
import { fitsIn, packInk, packLetters, unpackInk } from './packInk'
import type { CardRecord } from './records'
import { useRecords } from './useRecords'
import {
  CARD_CREATURE_SIZE,
  CARD_DRAWING_SIZE,
  CARD_LETTER_SIZE,
  CARD_PHRASE_SIZE,
  DRAWING_SIZE,
} from '../limits'
import { byText } from '../children/mergeChildren'
import { keepChild } from '../children/roster'

type SavedThing = CardRecord['things'][number]

/** A card's own copy of a drawing, which stays as it is whatever becomes of the first. */
export const copyForCard = (drawing: Ink): Ink =>
  fitsIn(drawing, CARD_CREATURE_SIZE) ? unpackInk(packInk(drawing, CARD_CREATURE_SIZE)) : drawing

const packThing = ({ drawing, ...thing }: PlacedThing): SavedThing =>
  drawing ? { ...thing, drawing: packInk(drawing, DRAWING_SIZE) } : thing

const unpackThing = ({ drawing, ...thing }: SavedThing): PlacedThing =>
  drawing ? { ...thing, drawing: unpackInk(drawing) } : thing

/** The size that these things leave for drawing on the card. */
export const roomBeside = (things: readonly PlacedThing[]): number =>
  things.reduce((room, thing) => room - (packThing(thing).drawing?.length ?? 0), CARD_DRAWING_SIZE)

/** Whether a card can hold these things and this drawing with no stroke cut. */
export const fitOnCard = (things: readonly PlacedThing[], drawing: Ink): boolean =>
  things.length <= MAX_CARD_THINGS && fitsIn(drawing, roomBeside(things))

function packCard(card: Card): CardRecord {
  const things = card.things.slice(0, MAX_CARD_THINGS)
  return {
    madeOn: card.madeOn,
    changedAt: card.changedAt,
    finished: card.finished,
    paper: card.paper,
    phrase: card.phrase,
    phraseInk: packLetters(card.phraseInk.slice(0, MAX_MESSAGE_LETTERS), CARD_PHRASE_SIZE, CARD_LETTER_SIZE),
    ...(card.message && { message: card.message.slice(0, MAX_MESSAGE_LETTERS) }),
    ...(card.setup && { setup: card.setup }),
    things: things.map(packThing),
    drawing: packInk(card.drawing, roomBeside(things)),
    signature: card.signature.slice(0, MAX_CARD_LETTERS).map((ink) => packInk(ink, CARD_LETTER_SIZE)),
  }
}

function unpackCard(id: string, saved: CardRecord): Card {
  const [phraseInk, signature] = [saved.phraseInk.map(unpackInk), saved.signature.map(unpackInk)]
  return {
    ...saved,
    id,
    phraseInk,
    things: saved.things.map(unpackThing),
    drawing: unpackInk(saved.drawing),
    signature,
  }
}

const isOther = (saved: CardRecord | undefined, expected: number | undefined): boolean =>
  saved !== undefined && expected !== undefined && saved.changedAt !== expected

/**
 * Adds the card or replaces the one of the same id (`newId` makes one). Gives `null` if it was taken.
 * Given `over`, it replaces only a copy with that `changedAt`.
 */
export async function saveCard(
  childId: string,
  card: Card,
  over?: number,
): Promise<'tooManyCards' | 'changedElsewhere' | null> {
  keepChild(childId)
  const packed = packCard(card)
  let refusal: 'changedElsewhere' | null = null
  function replace(before?: CardRecord) {
    refusal = isOther(before, over) ? 'changedElsewhere' : null
    if (refusal) return before
    // What she does now outranks the saved copy, even with the clock set backwards.
    return { ...packed, changedAt: Math.max(packed.changedAt, (before?.changedAt ?? 0) + 1) }
  }
  return (await changeRecord(childId, 'card', card.id, replace)) ? refusal : 'tooManyCards'
}

/** Given `over`, it deletes only a copy with that `changedAt`. */
export async function deleteCard(childId: string, cardId: string, over?: number): Promise<void> {
  await changeRecords(childId, 'card', [[cardId, (before) => (isOther(before, over) ? before : undefined)]])
}

/** The one changed last comes first. */
export async function loadCards(childId: string): Promise<Card[]> {
  const { byName } = await readRecords(childId, 'card')
  return [...byName]
    .map(([id, saved]) => unpackCard(id, saved))
    .sort((a, b) => b.changedAt - a.changedAt || byText(a.id, b.id))
}

/** The one changed last comes first. `null` until loaded. */
export const useCards = (childId: string): readonly Card[] | null => useRecords(childId, 'card', loadCards)
