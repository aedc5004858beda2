import { useState, type ReactElement } from 'react'
import { newTarget } from '../../board/guides/targets'
import { Told } from '../../practice/sheet/Told'
import { say } from '../../sound/sound'
import { Button } from '../../ui/buttons/Button'
import { Sticker } from '../../ui/pictures/Sticker'
import { Picture } from '../../ui/pictures/Picture'
import type { Riddle } from '../../words/riddles'
import type { Word } from '../../words/word'
import { wordOf } from '../../words/words'
import './PaperEasel.css'

export const RIDDLE = newTarget()
export const IDEAS = newTarget()

interface Props {
  told: string
  isPuzzled: boolean
  /** Pictures only: with their letters beside them, she would be copying. */
  ideas: readonly Word[]
  idea: Word | undefined
  question: { riddle: Riddle; visitor: string } | undefined
  onIdea: (word: Word) => void
}

/** What she could make, and then what the snail has read. */
export function PaperEasel({ told, isPuzzled, ideas, idea, question, onIdea }: Props): ReactElement {
  // An answer to a riddle is shown only once she has asked to hear it again.
  const [hinted, setHinted] = useState(false)
  function repeat(riddle: Riddle): void {
    setHinted(true)
    void say({ word: riddle })
  }
  return (
    <Told {...{ told, isPuzzled }} reader={question && wordOf(question.visitor)}>
      {question && !(told && ideas.length > 0) && (
        <Button
          shape="tile"
          tone="sun"
          ref={RIDDLE.ref}
          className="paper-riddle"
          label={question.riddle.text}
          data-testid="riddle"
          onPress={() => repeat(question.riddle)}
        >
          <Sticker picture={question.riddle.picture} colour={question.riddle.colour} />
          <span aria-hidden="true">？</span>
        </Button>
      )}
      {(question && !hinted ? [] : ideas).map((word) => (
        <Button
          key={word.text}
          shape="tile"
          tone={word === idea ? 'sun' : 'paper'}
          ref={IDEAS.ref}
          className="paper-idea"
          label={word.text}
          aria-pressed={word === idea}
          data-testid="idea"
          onPress={() => onIdea(word)}
        >
          <Picture name={word.picture} />
        </Button>
      ))}
    </Told>
  )
}
