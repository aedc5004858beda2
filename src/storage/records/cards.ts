import { MAX_CARD_LETTERS, MAX_CARD_THINGS, MAX_MESSAGE_LETTERS, type Card } from '../../cards/card'
import { changeRecord, changeRecords, readRecords } from './database'
import { packInk, packLetters, unpackInk } from './packInk'
import type { CardRecord } from './records'
import { useRecords } from './useRecords'
import { CARD_DRAWING_SIZE, CARD_LETTER_SIZE, CARD_PHRASE_SIZE } from '../limits'
import { byText } from '../children/mergeChildren'
import { keepChild } from '../children/roster'

function packCard(card: Card): CardRecord {
  return {
    madeOn: card.madeOn,
    changedAt: card.changedAt,
    finished: card.finished,
    paper: card.paper,
    phrase: card.phrase,
    phraseInk: packLetters(card.phraseInk.slice(0, MAX_MESSAGE_LETTERS), CARD_PHRASE_SIZE, CARD_LETTER_SIZE),
    ...(card.message && { message: card.message.slice(0, MAX_MESSAGE_LETTERS) }),
    ...(card.setup && { setup: card.setup }),
    things: card.things.slice(0, MAX_CARD_THINGS).map(({ word, x, y }) => ({ word, x, y })),
    drawing: packInk(card.drawing, CARD_DRAWING_SIZE),
    signature: card.signature.slice(0, MAX_CARD_LETTERS).map((ink) => packInk(ink, CARD_LETTER_SIZE)),
  }
}

function unpackCard(id: string, saved: CardRecord): Card {
  const [phraseInk, signature] = [saved.phraseInk.map(unpackInk), saved.signature.map(unpackInk)]
  return { ...saved, id, phraseInk, drawing: unpackInk(saved.drawing), signature }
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
