import { useEffect, useState, type ReactElement, type ReactNode } from 'react'
import { newTarget } from '../../board/guides/targets'
import type { Card } from '../../cards/card'
import { Desk } from '../../practice/desk/Desk'
import { Scene } from '../../practice/desk/Easel'
import { SpeakButton } from '../../practice/desk/SpeakButton'
import { BackButton } from '../../practice/desk/Tools'
import { hush, say, type Phrase } from '../../sound/sound'
import { Button } from '../../ui/buttons/Button'
import type { Nudge } from '../../ui/screen/Nudger'
import { CARD_PHRASES } from '../../words/phrases'
import { CardView } from './CardView'
import { GrownUpsCard } from './GrownUpsCard'
import { readBack } from './readBack'
import './CardDesk.css'

export const FOR_GROWN_UP = newTarget()

/** What is written on it, if anything. */
export function wordsOn({ phrase, message }: Card): Phrase[] | undefined {
  const word = CARD_PHRASES.find(({ text }) => text === phrase)
  return readBack(message) ?? (word && [{ word }])
}

interface Props {
  card: Card
  title: string
  picture: string
  /** Said as it opens. */
  phrases: readonly Phrase[]
  nudge: Nudge
  tools?: ReactNode
  onDelete: () => Promise<void>
  /** What lies over the card. */
  children?: ReactNode
}

/** A card to look at and hear. Sharing and deleting it are behind the gate. */
export function CardOnShow(props: Props): ReactElement {
  const { card, title, picture, phrases, nudge, tools, onDelete, children } = props
  const [asking, setAsking] = useState(false)
  // As text, so that reading the card from storage again does not repeat it.
  const script = JSON.stringify(phrases)
  useEffect(() => void say(...(JSON.parse(script) as Phrase[])), [script])

  function ask(): void {
    hush()
    setAsking(true)
  }

  if (asking) return <GrownUpsCard card={card} onDelete={onDelete} onClose={() => setAsking(false)} />
  return (
    <Desk
      {...{ title, nudge }}
      easel={<Scene picture={picture} happy={card.finished} />}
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
          {tools}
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
      {children}
    </Desk>
  )
}
