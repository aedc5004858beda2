import { useEffect, useEffectEvent, useState, type CSSProperties, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { romajiOf } from '../../kana/romaji'
import { spokenFact } from '../../words/words'
import { say, type Phrase } from '../../sound/sound'
import { useChild } from '../../storage/children/children'
import { Button } from '../../ui/Button'
import { Snail } from '../../ui/Snail'
import { Hanamaru } from '../../ui/Hanamaru'
import { InkView } from '../../ui/InkView'
import { Meadow } from '../../ui/Meadow'
import { GO_ON } from '../../ui/Nudger'
import { Picture } from '../../ui/Picture'
import { Screen } from '../../ui/Screen'
import { Petals } from '../desk/Celebration'
import { NextButton } from '../desk/Tools'
import { useSoundingOut } from './useSoundingOut'
import './ComesAlive.css'

interface Props {
  text: string
  inks: readonly Ink[]
  name: Phrase
  picture: string | undefined
  fact: string | undefined
  onNext: () => void
}

/** Her own letters are sounded out, gather, and turn into the thing, which says its name and its fact. */
export function ComesAlive({ text, inks, name, picture, fact, onNext }: Props): ReactElement {
  const moment = useSoundingOut(text)
  const { romaji } = useChild().settings
  const [taps, setTaps] = useState(0)
  const alive = moment.phase === 'alive'
  const tell = (): void => void say(name, fact ? { text: spokenFact(fact) } : { prompt: 'wellDone' })
  const arrive = useEffectEvent(tell)
  useEffect(() => {
    if (alive) arrive()
  }, [alive])

  const letters = inks.map((ink, index) => (
    <div
      key={index}
      className={
        moment.phase === 'sounding' && moment.at === index ? 'alive-letter alive-letter-said' : 'alive-letter'
      }
      style={{ '--from-middle': index - (inks.length - 1) / 2 } as CSSProperties}
    >
      <InkView ink={ink} />
    </div>
  ))

  return (
    <Screen title={text} className="alive" backdrop={<Meadow />} nudge={alive ? GO_ON : null}>
      <div
        className={`alive-scene alive-${moment.phase}`}
        data-testid="alive"
        data-phase={moment.phase}
        style={{ '--letters': inks.length } as CSSProperties}
      >
        {alive ? (
          <>
            <Petals />
            <Button
              label={text}
              className="alive-thing"
              onPress={() => {
                setTaps(taps + 1)
                tell()
              }}
            >
              {picture ? <Picture key={taps} name={picture} /> : <Hanamaru key={taps} />}
            </Button>
            <div className="alive-label">{letters}</div>
            {romaji && <span lang="en">{romajiOf(text)}</span>}
            <div className="alive-foot">
              <Snail mood="happy" />
              {fact && <p>{fact}</p>}
              <NextButton ready onPress={onNext} />
            </div>
          </>
        ) : (
          <div className="alive-letters">{letters}</div>
        )}
      </div>
    </Screen>
  )
}
