// Cards that one child on the device sends to another. He gets a copy, which is his like any card that he made.
import type { Card, Sender } from '../../cards/card'
import type { Child } from '../../learning/child'
import { loadCards, newCardDraft } from './cards'
import { readShelf } from './database'
import type { Kept } from './draft'
import { hasRoom } from './room'
import { useRecords } from './useRecords'

const MAX_ID_LENGTH = 64

/** After all of his cards, even with the clock set backwards. */
async function nextTime(childId: string): Promise<number> {
  const shelves = await Promise.all([readShelf(childId, 'cards', 1), readShelf(childId, 'post', 1)])
  return Math.max(Date.now(), ...shelves.map(({ found }) => (found[0]?.time ?? 0) + 1))
}

/** Gives whether he had room for it. One card always has one name, so sending it again makes no second copy. */
export async function sendCard(card: Card, sender: Child, toId: string): Promise<boolean> {
  if (!(await hasRoom(toId))) return false
  const id = `${sender.id}-${card.id}`.slice(-MAX_ID_LENGTH)
  const from = { animal: sender.settings.animal, name: sender.settings.kanaName }
  await newCardDraft(toId, id).save({ ...card, id, changedAt: await nextTime(toId), from, sealed: true })
  return true
}

/** It moves from his post to the front of his gallery. */
export async function unseal(childId: string, { value, draft }: Kept<Card>): Promise<void> {
  if (value.sealed) await draft.save({ ...value, changedAt: await nextTime(childId), sealed: false })
}

const loadSender = async (childId: string): Promise<Sender | undefined> =>
  (await loadCards(childId, 0, 1, 'post')).found[0]?.value.from

/** Who sent the latest card that he has yet to open. */
export function useSender(childId: string): Sender | undefined {
  const { value, isCurrent } = useRecords(childId, ['card'], loadSender, undefined)
  return (isCurrent && value) || undefined
}
