import {
  Fragment,
  useEffect,
  useEffectEvent,
  useState,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
} from 'react'
import { CHOICES } from '../../board/guides/targets'
import type { Ink } from '../../geometry/ink'
import { romajiOf } from '../../kana/romaji'
import { spokenFact } from '../../words/words'
import { say, type Phrase } from '../../sound/sound'
import { useChild } from '../../storage/children/children'
import { Button } from '../../ui/buttons/Button'
import { Snail } from '../../ui/pictures/Snail'
import { InkView } from '../../ui/letters/InkView'
import { Meadow } from '../../ui/pictures/Meadow'
import { GO_ON, type Nudge } from '../../ui/screen/Nudger'
import { Screen } from '../../ui/screen/Screen'
import { Petals } from '../desk/Petals'
import { NextButton } from '../desk/Tools'
import { useSoundingOut } from './useSoundingOut'
import './ComesAlive.css'

interface Props {
  /** As she wrote it. */
  text: string
  inks: readonly Ink[]
  /** Which letters she wrote as in a mirror, or that the whole row was, from the right. They are turned round. */
  mirrored?: readonly boolean[] | 'wholly'
  /** What came alive, if that is not `text`. */
  word?: string
  /** Shown beside her letters where it differs from them. */
  usual?: string
  /** Said once it is alive. */
  says: readonly Phrase[]
  fact?: string
  nudge?: Nudge
  /** Buttons to stand before the way on. */
  tools?: ReactNode
  /** Stands on her word, as a teacher's stamp does. */
  stamp?: ReactNode
  /** Buttons for the corner opposite the way home. */
  corner?: ReactNode
  /** One `AliveThing`, or several to choose from. */
  children: ReactNode
  onAlive?: () => void
  onNext: () => void
}

/** A thing's name, then its fact if it has one. */
export const withFact = (name: readonly Phrase[], fact: string | undefined): Phrase[] => [
  ...name,
  fact ? { text: spokenFact(fact) } : { prompt: 'wellDone' },
]

interface ThingProps {
  label: string
  children: ReactNode
  onPress: () => void
}

/** Its motion begins again at each tap. */
export function AliveThing({ label, children, onPress }: ThingProps): ReactElement {
  const [taps, setTaps] = useState(0)
  return (
    <Button
      label={label}
      ref={CHOICES.ref}
      className="alive-thing"
      onPress={() => {
        setTaps(taps + 1)
        onPress()
      }}
    >
      <Fragment key={taps}>{children}</Fragment>
    </Button>
  )
}

/** Her own letters are sounded out, gather, and turn into the thing. */
export function ComesAlive(props: Props): ReactElement {
  const { text, inks, word = text, usual = text, fact, nudge = GO_ON, mirrored = [] } = props
  const moment = useSoundingOut(text, mirrored === 'wholly' || mirrored.includes(true))
  const { romaji } = useChild().settings
  const alive = moment.phase === 'alive'
  const arrive = useEffectEvent(() => {
    void say(...props.says)
    props.onAlive?.()
  })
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
      <InkView
        ink={ink}
        className={
          mirrored === 'wholly'
            ? 'alive-turned'
            : mirrored[index]
              ? 'alive-turned alive-turns teaches'
              : undefined
        }
      />
    </div>
  ))

  return (
    <Screen
      title={text}
      className="alive"
      backdrop={<Meadow />}
      bar={alive && props.corner}
      nudge={alive ? nudge : null}
    >
      <div
        className={`alive-scene alive-${moment.phase}`}
        data-testid="alive"
        data-word={word}
        data-phase={moment.phase}
        style={{ '--letters': inks.length } as CSSProperties}
      >
        {alive ? (
          <>
            <Petals />
            <div className="alive-things">{props.children}</div>
            <div className={usual === text ? 'alive-label' : 'alive-label alive-respelt'}>
              {letters}
              {props.stamp}
              {usual !== text && (
                <p className="alive-usual" data-testid="usual">
                  {[...usual].map((letter, at) => (
                    <span key={at}>{letter}</span>
                  ))}
                </p>
              )}
            </div>
            {romaji && <span lang="en">{romajiOf(usual)}</span>}
            <div className="alive-foot">
              <Snail mood="happy" />
              {fact && <p>{fact}</p>}
              {props.tools}
              <NextButton ready onPress={props.onNext} />
            </div>
          </>
        ) : (
          <div className={mirrored === 'wholly' ? 'alive-letters alive-row-turns teaches' : 'alive-letters'}>
            {letters}
          </div>
        )}
      </div>
    </Screen>
  )
}
