import { useState, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import type { Step } from '../../learning/child'
import { stepFor } from '../../learning/progress'
import type { Phrase } from '../../sound/sound'
import { useChild } from '../../storage/children/children'
import { Practice } from '../../practice/letter/Practice'

/** She has only just seen the letter, so writing it with no model would pass for memory. */
const LEAST_HELP: Step = 4

interface Props {
  kana: string
  picture: string
  pictured?: Phrase
  intro?: readonly Phrase[]
  onDone: (ink: Ink) => void
}

/** A game's turn on the usual board, which counts as practice like any other. */
export function GameWriting({ onDone, ...task }: Props): ReactElement {
  const step = stepFor(useChild(), task.kana)
  const [ink, setInk] = useState<Ink>([])
  return (
    <Practice
      {...task}
      back="/games"
      step={step < LEAST_HELP ? step : LEAST_HELP}
      onFinished={(attempt) => setInk(attempt.ink)}
      onNext={() => onDone(ink)}
    />
  )
}
