import { useState, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { withSnailsStrokes } from '../../judge/letter/legible'
import type { ActivityFrame } from '../../practice/activities/activityProps'
import { ActivityTurn } from '../../practice/activities/ActivityTurn'

interface Props extends ActivityFrame {
  kana: string
  onDone: (ink: Ink) => void
}

/** A game's turn at a letter, which hands her ink back to the game. */
export function GameWriting({ kana, onDone, ...frame }: Props): ReactElement {
  const [inks, setInks] = useState<readonly Ink[]>([])
  return (
    <ActivityTurn
      kind="letter"
      about={kana}
      venue="game"
      frame={{ back: '/games', ...frame }}
      onInk={setInks}
      onNext={() => onDone(withSnailsStrokes(kana, inks[0] ?? []))}
    />
  )
}
