import { useEffect, useEffectEvent, useState, type ReactElement } from 'react'
import { CHOICES } from '../../board/guides/targets'
import type { Finished } from '../../paper/finish'
import type { Message } from '../../paper/understand'
import { messagePhrases } from '../../practice/sheet/messagePhrases'
import { PlainButton } from '../../practice/stage/PlainButton'
import { Stage } from '../../practice/stage/Stage'
import { useFigures } from '../../practice/stage/useFigures'
import { AliveThing, ComesAlive, withFact } from '../../practice/word/ComesAlive'
import { playEffect, say, type Phrase } from '../../sound/sound'
import { shownAfterWriting, shownFigure, type Figure, type ShownFigure } from '../../stage/figure'
import { isPlain } from '../../stage/look'
import { useChild } from '../../storage/children/children'
import { changeThing } from '../../storage/records/things'
import { Button } from '../../ui/buttons/Button'
import { DrawButton } from '../../ui/buttons/DrawButton'
import { navigate, useRoute } from '../../ui/routing/route'
import type { Look } from '../../words/changes'
import { soundWordOf } from '../../words/soundWords'
import { spellingOf } from '../../words/word'
import { wordOf } from '../../words/words'
import { keepThings } from './keepThings'

interface Props {
  /** It has at least one message. */
  finished: Finished
  /** Her letters have come to mean this, in its usual spelling. */
  onMeant: (usual: string) => void
  onDraw: (thing: string) => void
  onNext: (figures: readonly Figure[]) => void
}

const WHICH = { prompt: 'pairWhich' } as const
/** With no thing to change, she changes a snail. */
const UNDERSTUDY = 'かたつむり'

/** What she wrote comes. Until she picks one of two meanings her letters stay on the paper, so leaving loses nothing. */
export function Alive({ finished, onMeant, onDraw, onNext }: Props): ReactElement | null {
  const { id, wish } = useChild()
  const { messages, inks } = finished
  const [picked, setPicked] = useState(messages.length === 1 ? messages[0] : undefined)
  const cameForRiddle = useRoute().query.has('riddle')
  const hers = useFigures(messages.flatMap(({ figures }) => figures.map(({ thing }) => thing)))
  /** The looks that she has just taken off, by thing, which the same buttons put back. */
  const [takenOff, setTakenOff] = useState<Readonly<Record<string, Look | undefined>>>({})

  function keep(message: Message): void {
    onMeant(message.usual)
    keepThings(id, finished, message)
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

  function shownIn(meant: Message): ShownFigure[] {
    if (meant.figures.length === 0) return [shownFigure(hers, UNDERSTUDY, meant.look)]
    return meant.figures.map((figure) =>
      takenOff[figure.thing] ? shownFigure(hers, figure.thing, {}) : shownAfterWriting(hers, figure),
    )
  }
  const shown = figures.length > 0 ? shownIn(message) : []
  const changed = picked ? shown.filter(({ thing, look }) => takenOff[thing] ?? !isPlain(look)) : []

  function takeOffOrPutBack({ thing, look }: Figure): void {
    void changeThing(id, thing, { look: takenOff[thing] ?? {} })
    setTakenOff({ ...takenOff, [thing]: takenOff[thing] ? undefined : look })
    playEffect(takenOff[thing] ? 'magic' : 'pop')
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
      mirrored={finished.isFromTheRight ? 'wholly' : message.mirrored}
      fact={picked && factOf(picked)}
      nudge={picked ? undefined : { say: [WHICH], at: CHOICES }}
      corner={changed.map((figure, at) => (
        <PlainButton
          key={at}
          gives={shownFigure(hers, figure.thing, takenOff[figure.thing] ?? {})}
          onPress={() => takeOffOrPutBack(figure)}
        />
      ))}
      tools={
        thing && (
          <>
            {!wordOf(thing) && <DrawButton word={thing} onPress={() => onDraw(thing)} />}
            <Button icon="garden" label="おにわへ" data-testid="to-garden" onPress={toGarden} />
          </>
        )
      }
      onNext={cameForRiddle && isGranted ? toGarden : () => leave(() => onNext(shown))}
    >
      {(picked ? [picked] : messages).map((meant) => (
        <AliveThing
          key={messages.indexOf(meant)}
          label={wordOf(meant.figures[0]?.thing ?? '')?.spoken ?? meant.usual}
          onPress={() => (picked ? void say(...(soundWord ? [{ word: soundWord }] : name)) : pick(meant))}
        >
          <Stage figures={shownIn(meant)} isChoice={!picked} />
        </AliveThing>
      ))}
    </ComesAlive>
  )
}

/** A red cat that flies is her own story, and needs no fact. */
const factOf = ({ parts, figures }: Message): string | undefined =>
  parts.length === 1 && parts[0] && 'thing' in parts[0] ? wordOf(figures[0]?.thing ?? '')?.fact : undefined
