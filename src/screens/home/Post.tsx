import type { ReactElement } from 'react'
import { useSender } from '../../storage/records/post'
import { Envelope } from '../../ui/pictures/Envelope'
import './Post.css'

/** At the cards' door, an envelope that he has yet to open. */
export function Post({ childId }: { childId: string }): ReactElement | null {
  const from = useSender(childId)
  if (!from) return null
  return (
    <Envelope animal={from.animal} className="home-post" data-testid="home-post" data-from={from.animal} />
  )
}
