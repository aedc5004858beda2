import type { Card } from '../../cards/card'
import { deleteCard, saveCard } from './cards'
import { newId } from '../newId'

interface Kept {
  /** Under which it is saved now. */
  readonly id: string
  /** There was no room for it. */
  readonly refused: boolean
}

/**
 * Gives a function that saves each state of the card she is making; `null` is one with nothing on it.
 * If another tab has changed the card meanwhile, this one goes on as a second card, so that both are kept.
 */
export function draftKeeper(childId: string, begun: Card): (card: Card | null) => Promise<Kept> {
  let { id, changedAt: lastSaved } = begun
  let queue = Promise.resolve<Kept>({ id, refused: false })

  async function keep(card: Card | null): Promise<Kept> {
    if (!card) {
      await deleteCard(childId, id, lastSaved)
      return { id, refused: false }
    }
    const changedAt = Math.max(card.changedAt, lastSaved + 1)
    const refusal = await saveCard(childId, { ...card, id, changedAt }, lastSaved)
    if (refusal === 'changedElsewhere') {
      id = newId()
      return keep(card)
    }
    lastSaved = changedAt
    return { id, refused: refusal !== null }
  }

  return (card) => (queue = queue.then(() => keep(card)))
}
