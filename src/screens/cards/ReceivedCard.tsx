import { useEffect, useEffectEvent, useState, type ReactElement } from 'react'
import type { Card, Sender } from '../../cards/card'
import { CARD_PROMPTS } from '../../sound/cardPrompts'
import { playEffect, type Phrase } from '../../sound/sound'
import { useChild } from '../../storage/children/children'
import type { Kept } from '../../storage/records/draft'
import { unseal } from '../../storage/records/post'
import { Envelope } from '../../ui/pictures/Envelope'
import { CardOnShow, wordsOn } from './CardOnShow'
import './Post.css'

/** A card from another child. The first time, it comes out of its envelope. */
export function ReceivedCard({ kept, from }: { kept: Kept<Card>; from: Sender }): ReactElement {
  const { id } = useChild()
  const { value: card, draft } = kept
  const [isOpening, setOpening] = useState(card.sealed)
  const open = useEffectEvent(() => {
    if (card.sealed) playEffect('magic')
    void unseal(id, kept)
  })
  useEffect(() => open(), [])
  const sender: Phrase[] = from.name ? [{ prompt: CARD_PROMPTS.senderIs }, { spell: from.name }] : []
  const phrases: Phrase[] = [...(wordsOn(card) ?? [{ prompt: CARD_PROMPTS.arrived }]), ...sender]
  return (
    <CardOnShow
      {...{ card, phrases }}
      title={`${from.name && `${from.name}からの `}おてがみ`}
      picture={from.animal}
      nudge={{ say: phrases }}
      onDelete={() => draft.save(null)}
    >
      {isOpening && (
        <div className="card-opening" onAnimationEnd={() => setOpening(false)}>
          <Envelope animal={from.animal} />
        </div>
      )}
    </CardOnShow>
  )
}
