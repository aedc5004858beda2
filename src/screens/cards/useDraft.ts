import { useRef, useState } from 'react'
import { PAPERS, type Card } from '../../cards/card'
import { draftKeeper } from '../../storage/records/cardDraft'
import { newId } from '../../storage/newId'
import { today } from '../../ui/useToday'
import { isBlank } from '../../cards/cardSteps'

/** What each step of making a card is given. */
export interface StepProps {
  card: Card
  change: (changes: Partial<Card>) => void
  onNext: () => void
  onPrevious?: () => void
}

interface Draft extends Pick<StepProps, 'card' | 'change'> {
  /** Another tab took the last free place, so this card lives only on the screen. */
  refused: boolean
}

function newCard(): Card {
  const empty = { phrase: '', phraseInk: [], things: [], drawing: [], signature: [] }
  return { id: newId(), madeOn: today(), changedAt: 0, finished: false, paper: PAPERS[0], ...empty }
}

/** The card being made, saved at every change. One with nothing on it takes up no place. */
export function useDraft(childId: string, begun: Card | undefined): Draft {
  const [card, setCard] = useState(() => begun ?? newCard())
  const [keep] = useState(() => draftKeeper(childId, card))
  const [id, setId] = useState(card.id)
  const [refused, setRefused] = useState(false)
  // Two changes can come before one render, when two fingers lift together.
  const latest = useRef(card)

  function change(changes: Partial<Card>): void {
    const before = latest.current
    const next = { ...before, ...changes, changedAt: Date.now() }
    latest.current = next
    setCard(next)
    if (isBlank(next) && isBlank(before)) return
    void keep(isBlank(next) ? null : next).then((kept) => {
      setId(kept.id)
      setRefused(kept.refused)
    })
  }

  return { card: id === card.id ? card : { ...card, id }, change, refused }
}
