import { useEffect, useEffectEvent, useState, type ReactElement } from 'react'
import { CHOICES } from '../../board/guides/targets'
import type { ActivityFrame } from '../../practice/activities/activityProps'
import { SpeakButton } from '../../practice/desk/SpeakButton'
import { NextButton } from '../../practice/desk/Tools'
import { Playground } from '../../practice/play/Playground'
import { useRecital } from '../../practice/play/useRecital'
import { playEffect, type Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { Button } from '../../ui/buttons/Button'
import { Icon } from '../../ui/buttons/Icon'
import { GO_ON } from '../../ui/screen/Nudger'
import { Picture } from '../../ui/pictures/Picture'
import { Snail } from '../../ui/pictures/Snail'
import { wordOf } from '../../words/words'
import '../../practice/play/Play.css'
import './WordChoice.css'

const ASK: Phrase = { prompt: 'chooseWord' }
const NAME_MS = 900

interface Props {
  words: readonly string[]
  frame: ActivityFrame
  onChoose: (word: string) => void
  onNext: () => void
}

/** Three pictures that say themselves. Any is right, and she may change her mind until she taps it again, or the arrow. */
export function WordChoice({ words, frame, onChoose, onNext }: Props): ReactElement {
  const tell = useRecital()
  const [chosen, setChosen] = useState<string>()
  const names = words.map((text) => ({ say: wordPhrase(text), lights: [text], leastMs: NAME_MS }))
  const open = useEffectEvent(() => void tell(...(frame.intro ?? []), ASK, ...names))
  useEffect(() => open(), [])

  function choose(text: string): void {
    setChosen(text)
    onChoose(text)
    void tell()
    playEffect('pop')
    void tell(wordPhrase(text))
  }

  const bar = (
    <>
      <SpeakButton onPress={() => void tell(ASK, ...names)} />
      <div className="play-header">{frame.header}</div>
      <div className="play-onward">{chosen && <NextButton ready onPress={onNext} />}</div>
    </>
  )
  const nudge = chosen ? GO_ON : { say: [ASK, { prompt: 'tapOne' } as const], at: CHOICES }
  return (
    <Playground title="どれを かく？" {...{ bar, nudge }}>
      <div className="play choice" data-testid="word-choice">
        <div className="choice-cards">
          {words.map((text) => (
            <Button
              key={text}
              shape="tile"
              ref={CHOICES.ref}
              className="play-card choice-card"
              label={text}
              data-testid="offered-word"
              data-light={text}
              aria-pressed={text === chosen}
              onPress={() => (text === chosen ? onNext() : choose(text))}
            >
              <Picture name={wordOf(text)?.picture ?? ''} />
              {text === chosen && <Icon name="crayon" />}
            </Button>
          ))}
        </div>
        <Snail key={chosen} mood={chosen ? 'happy' : 'calm'} />
      </div>
    </Playground>
  )
}
