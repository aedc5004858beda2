import { useEffect, useMemo, useState, type ReactElement } from 'react'
import { newTarget } from '../../board/guides/targets'
import { CARD_PHRASES } from '../../words/phrases'
import type { Card } from '../../cards/card'
import { CARD_PROMPTS } from '../../sound/cardPrompts'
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
const REOPEN = newTarget()

interface Props {
  card: Card
  /** She has only just finished it, perhaps with one tap too many. */
  isFresh?: boolean
  /** Given if it is fresh, or if she left it unfinished. */
  onReopen?: () => void
  onDelete: () => Promise<void>
}

export function FinishedCard({ card, isFresh, onReopen, onDelete }: Props): ReactElement {
  const [asking, setAsking] = useState(false)
  const { finished } = card
  const phrases = useMemo((): Phrase[] => {
    const word = CARD_PHRASES.find(({ text }) => text === card.phrase)
    const hers = readBack(card.message)
    if (isFresh) return [...(hers ?? []), { prompt: CARD_PROMPTS.done }]
    return hers ?? [word ? { word } : { prompt: finished ? CARD_PROMPTS.done : CARD_PROMPTS.start }]
  }, [card.phrase, card.message, finished, isFresh])
  useEffect(() => void say(...phrases), [phrases])

  function ask(): void {
    hush()
    setAsking(true)
  }

  if (asking) return <GrownUpsCard card={card} onDelete={onDelete} onClose={() => setAsking(false)} />
  return (
    <Desk
      title={finished ? 'できた おてがみ' : 'かきかけの おてがみ'}
      nudge={
        finished
          ? { say: [{ prompt: CARD_PROMPTS.done }], at: FOR_GROWN_UP }
          : { say: [{ prompt: 'tapHere' }], at: REOPEN }
      }
      easel={<Scene picture={finished ? 'postbox' : 'crayon'} happy={finished} />}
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
              ref={REOPEN.ref}
              tone={finished ? 'paper' : 'leaf'}
              beckons={!finished}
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
      {isFresh && <Petals />}
    </Desk>
  )
}
