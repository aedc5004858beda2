import { useEffect, useState, type ReactElement } from 'react'
import type { Card } from '../../cards/card'
import { loadCards, useCards } from '../../storage/records/cards'
import { useChild } from '../../storage/children/children'
import { Redirect } from '../../ui/routing/Redirect'
import { useRoute } from '../../ui/routing/route'
import { FinishedCard } from './FinishedCard'
import { Gallery } from './Gallery'
import { Maker } from './Maker'

/** `#/cards` is her gallery, `#/cards/new` the card she is making, and `#/cards/<id>` one that she made. */
export function Cards(): ReactElement {
  const [, , name] = useRoute().path.split('/')
  const { id } = useChild()
  return name === 'new' ? <Making childId={id} /> : <Looking childId={id} cardId={name} />
}

/** Reads her cards once. Following them would unpack them all after each stroke, as she begins the next. */
function Making({ childId }: { childId: string }): ReactElement | null {
  const [cards, setCards] = useState<readonly Card[] | null>(null)
  useEffect(() => void loadCards(childId).then(setCards), [childId])
  return cards && <Maker cards={cards} />
}

function Looking({ childId, cardId }: { childId: string; cardId?: string }): ReactElement | null {
  const cards = useCards(childId)
  if (!cards) return null
  if (!cardId) return <Gallery cards={cards} />
  const card = cards.find(({ id }) => id === cardId)
  return card ? <FinishedCard key={card.id} card={card} /> : <Redirect to="/cards" />
}
