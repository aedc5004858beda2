import { useEffect, useEffectEvent, useState, type ReactElement } from 'react'
import type { Finished } from '../../paper/finish'
import type { Figure, Message } from '../../paper/understand'
import { messagePhrases } from '../../practice/paper/messagePhrases'
import { AliveThing, ComesAlive, withFact } from '../../practice/word/ComesAlive'
import { playEffect, say, type Phrase } from '../../sound/sound'
import { useChild } from '../../storage/children/children'
import { Button } from '../../ui/Button'
import { DrawButton } from '../../ui/DrawButton'
import { navigate, useRoute } from '../../ui/route'
import { soundWordOf } from '../../words/soundWords'
import { spellingOf } from '../../words/word'
import { wordOf } from '../../words/words'
import { Creature } from './Creature'
import { keepThings } from './keepThings'
import { keepWriting } from './keepWriting'

interface Props {
  /** It has at least one message. */
  finished: Finished
  onDraw: (thing: string) => void
  onNext: (figures: readonly Figure[]) => void
}

const WHICH = { prompt: 'pairWhich' } as const

/** What she wrote comes. Until she picks one of two meanings her letters stay on the paper, so leaving loses nothing. */
export function Alive({ finished, onDraw, onNext }: Props): ReactElement | null {
  const { id, wish } = useChild()
  const { messages, inks } = finished
  const [picked, setPicked] = useState(messages.length === 1 ? messages[0] : undefined)
  const cameForRiddle = useRoute().query.has('riddle')

  function keep(message: Message): void {
    void keepWriting(id, finished, message.usual)
    void keepThings(id, finished, message)
  }
  const keepAtOnce = useEffectEvent(() => picked && keep(picked))
  useEffect(() => keepAtOnce(), [])

  const message = picked ?? messages[0]
  if (!message) return null
  const { figures, written, usual } = message
  const thing = figures[0]?.thing
  const isGranted = wish?.granted && figures.some((figure) => figure.thing === wish.word)

  function pick(meant: Message): void {
    setPicked(meant)
    keep(meant)
    playEffect('magic')
    void say(...withFact(messagePhrases(meant), factOf(meant)))
  }

  function leave(to: () => void): void {
    if (!picked && message) keep(message)
    to()
  }
  const toGarden = (): void => leave(() => navigate(`/garden?new=${isGranted ? wish.word : thing}`))

  const name = messagePhrases(message)
  const soundWord = thing ? soundWordOf(thing) : undefined
  const says: Phrase[] = picked ? withFact(name, factOf(picked)) : [...name, WHICH]
  return (
    <ComesAlive
      text={written}
      word={thing ? spellingOf(thing) : usual}
      {...{ inks, usual, says }}
      fact={picked && factOf(picked)}
      nudge={picked ? undefined : { say: [WHICH], at: '.alive-thing' }}
      tools={
        thing && (
          <>
            {!wordOf(thing) && <DrawButton word={thing} onPress={() => onDraw(thing)} />}
            <Button icon="garden" label="おにわへ" data-testid="to-garden" onPress={toGarden} />
          </>
        )
      }
      onNext={cameForRiddle && isGranted ? toGarden : () => leave(() => onNext(figures))}
    >
      {(picked ? [picked] : messages).map((meant) => (
        <AliveThing
          key={messages.indexOf(meant)}
          label={wordOf(meant.figures[0]?.thing ?? '')?.spoken ?? meant.usual}
          onPress={() => (picked ? void say(...(soundWord ? [{ word: soundWord }] : name)) : pick(meant))}
        >
          <span className={`creatures ${picked ? '' : 'creatures-waiting'}`}>
            {meant.figures.length === 0 && <Creature look={meant.look} />}
            {meant.figures.map((figure, at) => (
              <Creature key={at} {...figure} />
            ))}
          </span>
        </AliveThing>
      ))}
    </ComesAlive>
  )
}

/** A red cat that flies is her own story, and needs no fact. */
const factOf = ({ parts, figures }: Message): string | undefined =>
  parts.length === 1 && parts[0] && 'thing' in parts[0] ? wordOf(figures[0]?.thing ?? '')?.fact : undefined
