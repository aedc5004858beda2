import type { ReactElement, ReactNode } from 'react'
import { wordOf } from '../../words/words'
import type { Phrase } from '../../sound/sound'
import { Button } from '../../ui/Button'
import { Picture } from '../../ui/Picture'
import { Snail } from '../../ui/Snail'
import type { Choice } from './useChoosing'

export function wordPhrase(text: string): Phrase {
  const word = wordOf(text)
  return word ? { word } : { spell: text }
}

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
      {choices.map(({ text, taken, button }) => (
        <Button
          key={text}
          shape="tile"
          className="play-card"
          data-light={text}
          aria-pressed={taken}
          {...button}
        >
          <Picture name={wordOf(text)?.picture ?? ''} />
        </Button>
      ))}
    </div>
  )
}
