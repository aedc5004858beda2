import { useState, type ReactElement } from 'react'
import { newTarget } from '../../board/guides/targets'
import { MAX_CARDS, type Card } from '../../cards/card'
import { say } from '../../sound/sound'
import { Button } from '../../ui/buttons/Button'
import { Snail } from '../../ui/pictures/Snail'
import { Icon } from '../../ui/buttons/Icon'
import { Picture } from '../../ui/pictures/Picture'
import { navigate } from '../../ui/routing/route'
import { Meadow } from '../../ui/pictures/Meadow'
import { Screen } from '../../ui/screen/Screen'
import { SpeakButton } from '../../practice/desk/SpeakButton'
import { CardView } from './CardView'
import { GrownUpsCard } from './GrownUpsCard'
import { usePrompt } from './usePrompt'
import './Tiles.css'

const NEW_CARD = newTarget()

/** With the tile that makes a new one, a page has six. */
const PER_PAGE = 5

export function Gallery({ cards }: { cards: readonly Card[] }): ReactElement {
  const [wanted, setPage] = useState(0)
  const [asking, setAsking] = useState(false)
  const draft = cards.find((card) => !card.finished)
  const made = cards.filter((card) => card !== draft)
  const oldest = made[made.length - 1]
  const full = !draft && cards.length >= MAX_CARDS
  const pages = Math.max(1, Math.ceil(made.length / PER_PAGE))
  const page = Math.min(wanted, pages - 1)
  const phrases = usePrompt(full ? 'cardTooMany' : 'cardStart')

  function make(): void {
    if (!full) return navigate('/cards/new')
    void say(...phrases)
    setAsking(true)
  }

  if (asking && full && oldest) return <GrownUpsCard card={oldest} onClose={() => setAsking(false)} />
  return (
    <Screen
      title="おてがみ"
      className="card-tiles-screen"
      backdrop={<Meadow />}
      nudge={{ say: [...phrases, { prompt: 'tapHere' }], at: NEW_CARD }}
      bar={
        <>
          <SpeakButton phrases={phrases} />
          {pages > 1 && (
            <>
              <Button
                icon="previous"
                label="まえへ"
                tone="sky"
                className="card-bar-end"
                disabled={page === 0}
                onPress={() => setPage(page - 1)}
              />
              <Button
                icon="next"
                label="つぎへ"
                tone="sky"
                data-testid="next"
                disabled={page === pages - 1}
                onPress={() => setPage(page + 1)}
              />
            </>
          )}
        </>
      }
    >
      <div className="card-tiles">
        <Button
          shape="tile"
          tone="sun"
          ref={NEW_CARD.ref}
          className="card-new"
          label={draft ? 'つづきを つくる' : 'おてがみを つくる'}
          data-testid="card-new"
          beckons
          onPress={make}
        >
          {draft ? <CardView card={draft} /> : <Picture name="love-letter" />}
          <span className="card-badge">
            <Icon name={full ? 'lock' : draft ? 'crayon' : 'plus'} />
          </span>
        </Button>
        {made.length === 0 && <Snail mood="happy" className="card-snail" />}
        {made.slice(page * PER_PAGE, (page + 1) * PER_PAGE).map((card, index) => (
          <Button
            key={card.id}
            className="card-made"
            label={`おてがみ ${page * PER_PAGE + index + 1} ${card.phrase}`}
            data-testid="card"
            onPress={() => navigate(`/cards/${card.id}`)}
          >
            <CardView card={card} />
          </Button>
        ))}
      </div>
    </Screen>
  )
}
