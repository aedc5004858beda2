import { useState, type ReactElement } from 'react'
import { CHOICES, NEXT_BUTTON } from '../../board/guides/targets'
import { CARD_PHRASES, type CardPhrase } from '../../words/phrases'
import { paperPicture, PAPERS, type Paper } from '../../cards/card'
import { CARD_PROMPTS } from '../../sound/cardPrompts'
import { playEffect, say } from '../../sound/sound'
import { Button } from '../../ui/buttons/Button'
import { Icon } from '../../ui/buttons/Icon'
import { GO_ON } from '../../ui/screen/Nudger'
import { Picture } from '../../ui/pictures/Picture'
import { Meadow } from '../../ui/pictures/Meadow'
import { Screen } from '../../ui/screen/Screen'
import { SpeakButton } from '../../practice/desk/SpeakButton'
import type { StepProps } from './useDraft'
import { usePrompt } from './usePrompt'
import './Tiles.css'

const PAPER_NAMES: Record<Paper, string> = {
  flowers: 'おはな',
  party: 'おいわい',
  stars: 'ほしぞら',
  sea: 'うみ',
  hearts: 'はーと',
  rainbow: 'にじ',
}

export function PaperChoice({ change, onNext }: StepProps): ReactElement {
  const phrases = usePrompt(CARD_PROMPTS.paper)
  function pick(paper: Paper): void {
    playEffect('pop')
    change({ paper })
    onNext()
  }
  return (
    <Screen
      title="どの かみに する？"
      className="card-tiles-screen"
      backdrop={<Meadow />}
      back="/cards"
      nudge={{ say: [...phrases, { prompt: 'tapOne' }], at: CHOICES }}
      bar={<SpeakButton phrases={phrases} />}
    >
      <div className="card-tiles">
        {PAPERS.map((paper) => (
          <Button
            key={paper}
            shape="tile"
            ref={CHOICES.ref}
            className="card-paper"
            label={PAPER_NAMES[paper]}
            onPress={() => pick(paper)}
          >
            <Picture name={paperPicture(paper)} />
          </Button>
        ))}
      </div>
    </Screen>
  )
}

const ANYTHING: CardPhrase = { text: '', spoken: '', picture: 'crayon' }

/** She cannot read the phrases, so a tap only says one. The arrow then takes it. */
export function PhraseChoice({
  begun,
  onTake,
}: {
  begun?: CardPhrase
  onTake: (text: string) => void
}): ReactElement {
  const phrases = usePrompt(CARD_PROMPTS.phrase)
  const [chosen, setChosen] = useState(begun)
  function pick(phrase: CardPhrase): void {
    void say(phrase === ANYTHING ? { prompt: CARD_PROMPTS.anything } : { word: phrase })
    setChosen(phrase)
  }
  return (
    <Screen
      title="なんて かく？"
      className="card-tiles-screen"
      backdrop={<Meadow />}
      back="/cards"
      nudge={chosen ? GO_ON : { say: [...phrases, { prompt: 'tapOne' }], at: CHOICES }}
      bar={
        <>
          <SpeakButton phrases={phrases} />
          {chosen && (
            <Button
              key={chosen.text}
              ref={NEXT_BUTTON.ref}
              icon="next"
              label="つぎへ"
              tone="leaf"
              beckons
              className="card-bar-end"
              data-testid="next"
              onPress={() => onTake(chosen.text)}
            />
          )}
        </>
      }
    >
      <div className="card-phrases">
        {[...CARD_PHRASES, ANYTHING].map((phrase) => (
          <Button
            key={phrase.text}
            ref={CHOICES.ref}
            shape="tile"
            tone={phrase === chosen ? 'sun' : 'paper'}
            aria-pressed={phrase === chosen}
            onPress={() => pick(phrase)}
          >
            <Picture name={phrase.picture} />
            {phrase.text || 'すきな ことば'}
            {phrase === chosen && (
              <span className="card-badge">
                <Icon name="done" />
              </span>
            )}
          </Button>
        ))}
      </div>
    </Screen>
  )
}
