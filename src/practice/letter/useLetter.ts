import { useEffect, useEffectEvent, useRef, useState } from 'react'
import { createBoardStore, type BoardStore } from '../../board/machine/boardStore'
import { improvesOn, isGuided, openLetter, type BoardState } from '../../board/machine/state'
import { strictnessOf, type Attempt, type Step, type Strictness } from '../../learning/child'
import { recordAttempt, stepFor } from '../../learning/progress'
import { playEffect, say, type Phrase } from '../../sound/sound'
import { saveActiveTime } from '../../storage/children/activeTime'
import { updateChild, useChild } from '../../storage/children/children'
import { saveAttemptInk } from '../../storage/records/herInk'
import { today } from '../../ui/useToday'
import { prepareJudge } from './prepareJudge'
import { openingOf, praiseOf, wordsFor } from './voice'

export interface LetterTurn {
  kana: string
  /** By default, the step that she has reached. */
  step?: Step
  /** By default, her own. */
  strictness?: Strictness
  /** Whether to tell her its cue as the board opens. By default, if she has never written it. */
  isNew?: boolean
  /** Said before the letter when the board opens. */
  intro?: readonly Phrase[]
  /** Keeps the turn's one attempt. An activity does so through its kind; by default it counts as practice. */
  onAttempt?: (attempt: Attempt) => void
  /** Called after the attempt is saved, and again with the new ink if she undoes it and finishes once more. */
  onFinished?: (attempt: Attempt) => void
}

/** Opens a board for one letter, and joins it to sound and to her saved progress. */
export function useLetter(turn: LetterTurn): BoardStore {
  const child = useChild()
  const count = (attempt: Attempt) =>
    updateChild(child.id, (latest) => recordAttempt(latest, attempt, today()))
  const { kana, step, strictness, isNew, intro = [], onAttempt = count, onFinished } = turn
  const [store] = useState(() =>
    createBoardStore(
      openLetter(kana, step ?? stepFor(child, kana), strictness ?? strictnessOf(child.settings)),
    ),
  )

  const kept = useRef<Attempt>(undefined)

  const answer = useEffectEvent((state: BoardState, before: BoardState) => {
    const { attempt, reply } = state
    const words = reply && reply !== before.reply ? wordsFor(reply, state) : []
    if (attempt && attempt !== before.attempt) {
      playEffect('letter')
      void say(...words, ...praiseOf(attempt, child.letters[kana]?.written ?? 0))
      // One turn is one attempt, however often she finishes the letter in it.
      if (!kept.current) onAttempt(attempt)
      saveActiveTime()
      if (!kept.current || improvesOn(state, kept.current)) {
        void saveAttemptInk(child.id, attempt, kept.current?.ink)
        kept.current = attempt
      }
      onFinished?.(attempt)
      return
    }
    if (reply !== before.reply && reply?.kind === 'accepted') playEffect('stroke')
    if (words.length > 0) void say(...words)
    if (state.free && !before.free) void say({ prompt: 'freeDrawing' })
  })
  const greet = useEffectEvent(
    () => void say(...intro, ...openingOf(store.getState(), isNew ?? !child.letters[kana])),
  )

  useEffect(() => {
    greet()
    const stopPreparing = isGuided(store.getState()) ? undefined : prepareJudge(store.getState().kana)
    const unsubscribe = store.subscribe((state, before) => answer(state, before))
    // A letter that is right but still waiting for more ink must not be lost when she leaves.
    const settle = (): void => {
      if (store.getState().pending?.letter) store.send({ type: 'answer' })
    }
    document.addEventListener('visibilitychange', settle)
    return () => {
      settle()
      document.removeEventListener('visibilitychange', settle)
      unsubscribe()
      store.hold()
      stopPreparing?.()
    }
  }, [store])

  return store
}
