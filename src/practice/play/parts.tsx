import type { ReactElement, ReactNode } from 'react'
import { wordOf } from '../../words/words'
import { Button } from '../../ui/buttons/Button'
import { Picture } from '../../ui/pictures/Picture'
import { Snail } from '../../ui/pictures/Snail'
import type { Choice } from './useChoosing'

interface BubbleProps {
  label: string
  onPress: () => void
  /** With nothing to show, it shows that it speaks. */
  children?: ReactNode
}

/** The snail, and what she is asking about. A tap says it again. */
export function Bubble({ label, onPress, children }: BubbleProps): ReactElement {
  return (
    <div className="play-asker">
      <Snail />
      <Button
        shape="tile"
        className="play-bubble"
        label={label}
        icon={children ? undefined : 'speak'}
        data-testid="game-cue"
        onPress={onPress}
      >
        {children}
      </Button>
    </div>
  )
}

/** The picture of the word that the play is about. A tap says the word. */
export function Subject({ text, onPress }: { text: string; onPress: () => void }): ReactElement {
  return (
    <Button
      shape="tile"
      className="play-subject"
      label="えの なまえを きく"
      data-testid="picture"
      onPress={onPress}
    >
      <Picture name={wordOf(text)?.picture ?? ''} />
    </Button>
  )
}

interface CardProps {
  choice: Choice
  picture: string
  disabled?: boolean
  /** What stands under the picture. */
  children?: ReactNode
}

export function ChoiceCard({
  choice: { text, taken, button },
  picture,
  disabled,
  children,
}: CardProps): ReactElement {
  return (
    <Button
      shape="tile"
      className="play-card"
      data-light={text}
      aria-pressed={taken}
      disabled={disabled}
      {...button}
    >
      <Picture name={picture} />
      {children}
    </Button>
  )
}

/** `round` makes them arrive afresh when she is asked again. */
export function PictureChoices({
  choices,
  round,
}: {
  choices: readonly Choice[]
  round: number
}): ReactElement {
  return (
    <div key={round} className="play-choices">
      {choices.map((choice) => (
        <ChoiceCard key={choice.text} choice={choice} picture={wordOf(choice.text)?.picture ?? ''} />
      ))}
    </div>
  )
}
