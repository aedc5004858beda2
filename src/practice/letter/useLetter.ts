import { useState } from 'react'
import { createBoardStore, type BoardStore } from '../../board/machine/boardStore'
import { openLetter } from '../../board/machine/state'
import { strictnessOf, type Attempt, type Step, type Strictness } from '../../learning/child'
import { recordAttempt, stepFor } from '../../learning/progress'
import { say, type Phrase } from '../../sound/sound'
import { updateChild, useChild } from '../../storage/children/children'
import { today } from '../../ui/useToday'
import { useTurn } from './useTurn'
import { openingOf, wordsFor, wordsOfPraise, type InWord } from './voice'

export interface LetterTurn {
  kana: string
  /** By default, the step that she has reached. */
  step?: Step
  /** By default, her own. */
  strictness?: Strictness
  /** A new letter comes with its cue, and is shown sooner. By default, if she has never written it. */
  isNew?: boolean
  /** The word that it stands in, whose beat takes the place of its cue. */
  word?: InWord
  /** Said before the letter when the board opens. */
  intro?: readonly Phrase[]
  /** Keeps the turn's one attempt. An activity does so through its kind; by default it counts as practice. */
  onAttempt?: (attempt: Attempt) => void
  /** Called after the attempt is saved, and again with the new ink if she undoes it and finishes once more. */
  onFinished?: (attempt: Attempt) => void
}

/** Opens a board for one letter, with its voice. Beside another picture, the letter's cue would only confuse her. */
export function useLetter(turn: LetterTurn, isPictured: boolean): BoardStore {
  const child = useChild()
  const count = (attempt: Attempt) =>
    updateChild(child.id, (latest) => recordAttempt(latest, attempt, today()))
  const {
    kana,
    step,
    strictness,
    isNew = !child.letters[kana],
    word,
    intro = [],
    onAttempt = count,
    onFinished,
  } = turn
  const [store] = useState(() =>
    createBoardStore(
      openLetter(kana, step ?? stepFor(child, kana), strictness ?? strictnessOf(child.settings), isNew),
    ),
  )

  useTurn(store, {
    // The word's name may end the intro and begin the opening.
    onOpen: (state) =>
      void say(...new Set([...intro, ...openingOf(state, isNew && !isPictured && !word, word)])),
    onReply(state, reply, finished) {
      const words = [
        ...(reply ? wordsFor(reply, state, word) : []),
        ...(finished ? wordsOfPraise(state) : []),
      ]
      if (words.length > 0) void say(...words)
    },
    onFree: () => void say({ prompt: 'freeDrawing' }),
    onAttempt,
    onFinished,
  })
  return store
}
