import { useEffect, useState, type ReactElement } from 'react'
import { useChild } from '../../storage/children/children'
import { loadCards, loadVersions, useCard } from '../../storage/records/cards'
import { hasRoom } from '../../storage/records/room'
import { Redirect } from '../../ui/routing/Redirect'
import { navigate, useRoute } from '../../ui/routing/route'
import { FinishedCard } from './FinishedCard'
import { Gallery } from './Gallery'
import { Maker } from './Maker'
import { addressOf } from './addressOf'
import type { Start } from './useDraft'

/** `#/cards` is her gallery, `#/cards/new` the card she is making, and `#/cards/<id>` one that she made. */
export function Cards(): ReactElement {
  const { path, query } = useRoute()
  const address = path.slice('/cards/'.length)
  const { id } = useChild()
  if (address === 'new') return <Making childId={id} from={query.get('from')} />
  return address ? <Looking childId={id} address={address} /> : <Gallery childId={id} />
}

const idIn = (address: string): string => address.split('/')[0] ?? ''

/** `null` if she has no room for a new card. With no `from` she goes on with her latest, if that is unfinished. */
async function startOf(childId: string, from: string | null): Promise<Start | null> {
  const [latest] = (await loadCards(childId, 0, 1)).found
  const wanted =
    from === null
      ? latest
      : (await loadVersions(childId, idIn(from))).find((each) => addressOf(each) === from)
  const begun = wanted?.value.finished === false ? wanted : undefined
  return begun || (await hasRoom(childId)) ? { begun, after: latest?.value.changedAt ?? 0 } : null
}

/** Reads once. Following her cards would read them again after each stroke, as she begins the next. */
function Making({ childId, from }: { childId: string; from: string | null }): ReactElement | null {
  const [asked] = useState(from)
  const [start, setStart] = useState<Start | null>()
  useEffect(() => void startOf(childId, asked).then(setStart), [childId, asked])
  // So that a reload finds the card that she is making.
  useEffect(() => void (from !== null && navigate('/cards/new')), [from])
  if (start === undefined) return null
  return start ? <Maker start={start} /> : <Redirect to="/cards" />
}

function Looking({ childId, address }: { childId: string; address: string }): ReactElement | null {
  const { value: versions, isCurrent } = useCard(childId, idIn(address))
  if (!isCurrent) return null
  const kept = versions?.find((each) => addressOf(each) === address)
  if (!kept) return <Redirect to="/cards" />
  return (
    <FinishedCard
      key={address}
      card={kept.value}
      onReopen={kept.value.finished ? undefined : () => navigate(`/cards/new?from=${address}`)}
      onDelete={() => kept.draft.save(null)}
    />
  )
}
