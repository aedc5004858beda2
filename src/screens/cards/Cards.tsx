import { useEffect, useState, type ReactElement } from 'react'
import { useChild } from '../../storage/children/children'
import { loadCards, loadVersions, useCard } from '../../storage/records/cards'
import { hasRoom } from '../../storage/records/room'
import { Redirect } from '../../ui/routing/Redirect'
import { navigate, useRoute } from '../../ui/routing/route'
import { useSettled } from '../../ui/useSettled'
import { FinishedCard } from './FinishedCard'
import { Gallery } from './Gallery'
import { Maker } from './Maker'
import { ReceivedCard } from './ReceivedCard'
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

const AFRESH: Start = { begun: undefined, after: 0 }

const idIn = (address: string): string => address.split('/')[0] ?? ''

/** `null` if she has no room for a new card. With no `from` she goes on with her latest, if that is unfinished. */
async function startOf(childId: string, from: string | null): Promise<Start | null> {
  const [latest] = (await loadCards(childId, 0, 1)).found
  const wanted =
    from === null
      ? latest
      : (await loadVersions(childId, idIn(from))).find((each) => addressOf(each) === from)
  const begun = wanted?.value.finished === false ? wanted : undefined
  const after = latest?.value.changedAt ?? 0
  // It becomes her latest, which a reload finds.
  if (begun && from !== null) void begun.draft.save({ ...begun.value, changedAt: after + 1 })
  return begun || (await hasRoom(childId)) ? { begun, after: after + 1 } : null
}

/** Reads once. Following her cards would read them again after each stroke, as she begins the next. */
function Making({ childId, from }: { childId: string; from: string | null }): ReactElement | null {
  const [asked] = useState(from)
  const [start, setStart] = useState<Start | null>()
  useEffect(() => void startOf(childId, asked).then(setStart), [childId, asked])
  // So that a reload finds the card that she is making.
  useEffect(() => void (from !== null && navigate('/cards/new')), [from])
  const settled = useSettled(start ?? AFRESH, start !== undefined)
  if (start === null) return <Redirect to="/cards" />
  return settled ? <Maker start={settled} /> : null
}

function Looking({ childId, address }: { childId: string; address: string }): ReactElement | null {
  const { value: versions, isCurrent } = useCard(childId, idIn(address))
  if (!isCurrent) return null
  const kept = versions?.find((each) => addressOf(each) === address)
  if (!kept) return <Redirect to="/cards" />
  if (kept.value.from) return <ReceivedCard key={address} kept={kept} from={kept.value.from} />
  return (
    <FinishedCard
      key={address}
      card={kept.value}
      onReopen={kept.value.finished ? undefined : () => navigate(`/cards/new?from=${address}`)}
      onDelete={() => kept.draft.save(null)}
    />
  )
}
