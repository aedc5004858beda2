import { useState, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { lettersIn } from '../../kana/chart'
import type { Attempt, Step } from '../../learning/child'
import { stepFor } from '../../learning/progress'
import type { Phrase } from '../../sound/sound'
import { useChild } from '../../storage/children/children'
import { CoachedPractice } from '../coach/CoachedPractice'
import { PreviousButton } from '../desk/Tools'
import { WordStrip } from './WordStrip'
import './LetterByLetter.css'

interface Props {
  text: string
  picture?: string
  /** Said before the first letter, after any `intro`, and when she taps the picture. */
  name: Phrase
  intro?: readonly Phrase[]
  /** The help for each letter. By default, what it has reached. */
  steps?: readonly Step[]
  back?: string
  /** The letters that she wrote before she left, to go on from. */
  begun?: readonly Ink[]
  /** Keeps the attempt at the letter with this index. By default it counts as practice. */
  onAttempt?: (attempt: Attempt, at: number) => void
  /** A letter is finished. Gives all of them so far. */
  onLetter?: (inks: readonly Ink[]) => void
  /** The last letter is finished. This is the moment to save. */
  onWritten?: (inks: readonly Ink[]) => void
  /** Given if there is a step before the word, to which she may go back. */
  onPrevious?: () => void
  /** She chose to go on after the last letter. */
  onNext: (inks: readonly Ink[]) => void
}

/** Any kana text, letter by letter on the usual board. */
export function LetterByLetter({
  text,
  picture,
  name,
  intro = [],
  steps,
  back,
  begun = [],
  onAttempt,
  onLetter,
  onWritten,
  onPrevious,
  onNext,
}: Props): ReactElement {
  const child = useChild()
  const letters = lettersIn(text)
  const [first] = useState(Math.min(begun.length, letters.length - 1))
  const [at, setAt] = useState(first)
  const [inks, setInks] = useState(begun)
  const last = at === letters.length - 1
  return (
    <CoachedPractice
      key={at}
      tipping="none"
      kana={letters[at] ?? ''}
      picture={picture}
      word={{ text, name, at }}
      step={steps?.[at]}
      intro={at === first ? [...intro, name] : []}
      back={back}
      moreTools={onPrevious && <PreviousButton onPress={onPrevious} />}
      header={
        <WordStrip
          letters={letters}
          inks={inks}
          at={at}
          steps={steps ?? letters.map((kana) => stepFor(child, kana))}
        />
      }
      onAttempt={onAttempt && ((attempt) => onAttempt(attempt, at))}
      onFinished={({ ink }) => {
        const written = [...inks.slice(0, at), ink]
        setInks(written)
        onLetter?.(written)
        if (last) onWritten?.(written)
      }}
      onNext={() => (last ? onNext(inks) : setAt(at + 1))}
    />
  )
}
