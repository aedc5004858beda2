import { useEffect, useMemo, useState, type ReactElement } from 'react'
import { newTarget } from '../../board/guides/targets'
import { CARD_PHRASES } from '../../words/phrases'
import type { Card } from '../../cards/card'
import { hush, say, type Phrase } from '../../sound/sound'
import { Button } from '../../ui/buttons/Button'
import { Petals } from '../../practice/desk/Petals'
import { Desk } from '../../practice/desk/Desk'
import { SpeakButton } from '../../practice/desk/SpeakButton'
import { Scene } from '../../practice/desk/Easel'
import { BackButton } from '../../practice/desk/Tools'
import { CardView } from './CardView'
import { GrownUpsCard } from './GrownUpsCard'
import { readBack } from './readBack'
import './CardDesk.css'

const FOR_GROWN_UP = newTarget()

interface Props {
  card: Card
  /** Given when she has only just finished it, perhaps with one tap too many. */
  onReopen?: () => void
  unsaved?: boolean
}

export function FinishedCard({ card, onReopen, unsaved = false }: Props): ReactElement {
  const [asking, setAsking] = useState(false)
  const fresh = onReopen !== undefined
  const phrases = useMemo((): Phrase[] => {
    const word = CARD_PHRASES.find(({ text }) => text === card.phrase)
    const hers = readBack(card.message)
    if (fresh) return [...(hers ?? []), { prompt: 'cardDone' }]
    return hers ?? [word ? { word } : { prompt: 'cardDone' }]
  }, [card.phrase, card.message, fresh])
  useEffect(() => void say(...phrases), [phrases])

  function ask(): void {
    hush()
    setAsking(true)
  }

  if (asking) return <GrownUpsCard card={card} unsaved={unsaved} onClose={() => setAsking(false)} />
  return (
    <Desk
      title="できた おてがみ"
      nudge={{ say: [{ prompt: 'cardDone' }], at: FOR_GROWN_UP }}
      easel={<Scene picture="postbox" happy />}
      tools={
        <>
          <BackButton to="/cards" />
          <SpeakButton phrases={phrases} />
          <Button
            icon="share"
            label="おうちの ひとと おくる"
            tone="sky"
            className="desk-show"
            ref={FOR_GROWN_UP.ref}
            data-testid="card-grown-up"
            onPress={ask}
          />
          {onReopen && (
            <Button
              icon="crayon"
              label="もっと かく"
              className="desk-undo"
              data-testid="card-reopen"
              onPress={onReopen}
            />
          )}
        </>
      }
    >
      <div
        className="card-sheet"
        data-testid="card-sheet"
        data-step="done"
        role="img"
        aria-label={`おてがみ ${card.message ?? card.phrase}`}
      >
        <CardView card={card} />
      </div>
      {fresh && <Petals />}
    </Desk>
  )
}
