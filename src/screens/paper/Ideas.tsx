import { useState, type ReactElement } from 'react'
import { newTarget } from '../../board/guides/targets'
import type { Idea } from '../../paper/ideas'
import { say } from '../../sound/sound'
import type { HerFigures } from '../../stage/figure'
import { Button } from '../../ui/buttons/Button'
import { Picture } from '../../ui/pictures/Picture'
import { Sticker } from '../../ui/pictures/Sticker'
import type { Riddle } from '../../words/riddles'
import { MessagePicture } from './Choices'

export const RIDDLE = newTarget()
export const IDEAS = newTarget()

interface Props {
  /** Pictures only: with their letters beside them, she would be copying. */
  ideas: readonly Idea[]
  taken: Idea | undefined
  riddle: Riddle | undefined
  hers: HerFigures
  onIdea: (idea: Idea) => void
}

/** What she could make, or the riddle that she is asked. */
export function Ideas({ ideas, taken, riddle, hers, onIdea }: Props): ReactElement {
  // An answer to a riddle is shown only once she has asked to hear it again.
  const [hinted, setHinted] = useState(false)
  function repeat(riddle: Riddle): void {
    setHinted(true)
    void say({ word: riddle })
  }
  return (
    <>
      {riddle && (
        <Button
          shape="tile"
          tone="sun"
          ref={RIDDLE.ref}
          className="paper-idea paper-riddle"
          label={riddle.text}
          data-testid="riddle"
          onPress={() => repeat(riddle)}
        >
          <Sticker picture={riddle.picture} colour={riddle.colour} />
          <span aria-hidden="true">？</span>
        </Button>
      )}
      {(riddle && !hinted ? [] : ideas).map((idea) => (
        <Button
          key={idea.text}
          shape="tile"
          tone={idea.text === taken?.text ? 'sun' : 'paper'}
          ref={IDEAS.ref}
          className="paper-idea"
          label={idea.text}
          aria-pressed={idea.text === taken?.text}
          data-testid="idea"
          onPress={() => onIdea(idea)}
        >
          {'picture' in idea ? (
            <Picture name={idea.picture} />
          ) : (
            <MessagePicture message={idea.message} hers={hers} />
          )}
        </Button>
      ))}
    </>
  )
}
