import { useState, type ReactElement } from 'react'
import { newTarget } from '../../board/guides/targets'
import type { Card } from '../../cards/card'
import { Petals } from '../../practice/desk/Petals'
import { CARD_PROMPTS } from '../../sound/cardPrompts'
import type { Phrase } from '../../sound/sound'
import { useChild, useChildren } from '../../storage/children/children'
import { Button } from '../../ui/buttons/Button'
import { Envelope } from '../../ui/pictures/Envelope'
import { Picture } from '../../ui/pictures/Picture'
import type { Nudge } from '../../ui/screen/Nudger'
import { CardOnShow, FOR_GROWN_UP, wordsOn } from './CardOnShow'
import { readBack } from './readBack'
import { SendCard } from './SendCard'
import './Post.css'

const REOPEN = newTarget()
const SEND = newTarget()

const DONE: Phrase = { prompt: CARD_PROMPTS.done }
const TO_REOPEN: Nudge = { say: [{ prompt: 'tapHere' }], at: REOPEN }
const TO_SHOW: Nudge = { say: [DONE], at: FOR_GROWN_UP }
const TO_SEND: Nudge = { say: [{ prompt: CARD_PROMPTS.canSend }], at: SEND }

interface Props {
  card: Card
  /** She has only just finished it, perhaps with one tap too many. */
  isFresh?: boolean
  /** Given if it is fresh, or if she left it unfinished. */
  onReopen?: () => void
  onDelete: () => Promise<void>
}

/** A card of her own. */
export function FinishedCard({ card, isFresh, onReopen, onDelete }: Props): ReactElement {
  const { finished } = card
  const { id, settings } = useChild()
  const others = useChildren().filter((child) => child.id !== id)
  const [sending, setSending] = useState<'open' | 'closed'>()
  const to = finished ? others[0] : undefined
  if (to && sending === 'open') return <SendCard {...{ card, others }} onClose={() => setSending('closed')} />

  const phrases = isFresh
    ? [...(readBack(card.message) ?? []), DONE]
    : (wordsOn(card) ?? [finished ? DONE : { prompt: CARD_PROMPTS.start }])
  return (
    <CardOnShow
      {...{ card, phrases, onDelete }}
      title={finished ? 'できた おてがみ' : 'かきかけの おてがみ'}
      picture={finished ? 'postbox' : 'crayon'}
      nudge={!finished ? TO_REOPEN : to && !sending ? TO_SEND : TO_SHOW}
      tools={
        <>
          {onReopen && (
            <Button
              icon="crayon"
              label="もっと かく"
              ref={REOPEN.ref}
              tone={finished ? 'paper' : 'leaf'}
              beckons={!finished}
              className="desk-undo"
              data-testid="card-reopen"
              onPress={onReopen}
            />
          )}
          {to && (
            <Button
              shape="round"
              label="おてがみを おくる"
              ref={SEND.ref}
              tone="rose"
              beckons={!sending}
              className="desk-crayon card-send"
              data-testid="card-send"
              onPress={() => setSending('open')}
            >
              <Picture name={to.settings.animal} />
              <Envelope animal={settings.animal} />
            </Button>
          )}
        </>
      }
    >
      {isFresh && !sending && <Petals />}
    </CardOnShow>
  )
}
