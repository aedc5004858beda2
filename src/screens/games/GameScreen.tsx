import { useEffect, type ReactElement, type ReactNode } from 'react'
import { CHOICES } from '../../board/guides/targets'
import { say, type Phrase } from '../../sound/sound'
import { Button } from '../../ui/buttons/Button'
import { SpeakButton } from '../../practice/desk/SpeakButton'
import { Playground } from '../../practice/play/Playground'
import './GameScreen.css'

export interface GameProps {
  /** Starts the game afresh. */
  onAgain: () => void
}

interface Props {
  title: string
  back?: string
  /** What she is asked. Said whenever it changes, and again by the speak button. */
  lines: readonly Phrase[]
  /** What the snail says if she does nothing. */
  reminder: readonly Phrase[]
  /** Stands at the far end of the top bar. */
  score?: ReactNode
  children: ReactNode
}

/** A game's own screen, and the voice that leads it. */
export function GameScreen({
  title,
  back = '/games',
  lines,
  reminder,
  score,
  children,
}: Props): ReactElement {
  // As text, so that the same lines in a new array are not said again.
  const script = JSON.stringify(lines)
  useEffect(() => {
    void say(...(JSON.parse(script) as Phrase[]))
  }, [script])

  const bar = (
    <>
      <SpeakButton phrases={lines} />
      {score}
    </>
  )
  return (
    <Playground title={title} back={back} bar={bar} nudge={{ say: reminder, at: CHOICES }}>
      {children}
    </Playground>
  )
}

interface GoOnProps {
  icon: 'crayon' | 'next' | 'again'
  onPress: () => void
}

const GO_ON_LABELS = { crayon: 'かく', next: 'つぎへ', again: 'もういちど あそぶ' }

/** The one button that takes the game on. */
export function GoOn({ icon, onPress }: GoOnProps): ReactElement {
  const afterReward = icon !== 'crayon'
  return (
    <Button
      ref={CHOICES.ref}
      className={`game-go-on ${afterReward ? 'game-after-reward' : ''}`}
      icon={icon}
      label={GO_ON_LABELS[icon]}
      tone="sun"
      beckons={!afterReward}
      data-testid={`game-${icon}`}
      onPress={onPress}
    />
  )
}
