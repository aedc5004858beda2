import { useEffect, useEffectEvent, useRef } from 'react'
import { prepareJudge } from '../../board/judgeLater'
import type { BoardStore } from '../../board/machine/boardStore'
import { improvesOn, isGuided, type BoardState, type Reply } from '../../board/machine/state'
import type { Attempt } from '../../learning/child'
import { playEffect } from '../../sound/sound'
import { saveActiveTime } from '../../storage/children/activeTime'
import { useChild } from '../../storage/children/children'
import { saveAttemptInk } from '../../storage/records/herInk'
import { onLeaving } from '../../ui/screen/onLeaving'

interface Listener {
  onOpen: (state: BoardState) => void
  onReply: (state: BoardState, reply: Reply) => void
  /** The letter is finished, perhaps not for the first time. Gives whether it is a new try, to be kept too. */
  onDone: (state: BoardState, isFirst: boolean) => boolean
  onFree?: () => void
  /** One turn is one attempt, however often she finishes the letter in it. */
  onAttempt: (attempt: Attempt) => void
  /** After the attempt is saved, and again with the new ink if she undoes it and finishes once more. */
  onFinished?: (attempt: Attempt) => void
}

/** Joins a board to the chimes and to her saved ink, for as long as it is the one that she writes on. */
export function useTurn(store: BoardStore, listener: Listener): void {
  const { id } = useChild()
  const kept = useRef<Attempt>(undefined)

  const answer = useEffectEvent((state: BoardState, before: BoardState) => {
    const reply = state.reply === before.reply ? null : state.reply
    const attempt = state.attempt === before.attempt ? null : state.attempt
    if (attempt) playEffect('letter')
    else if (reply?.kind === 'accepted' || reply?.kind === 'pushedHome') playEffect('stroke')
    else if (reply?.kind === 'pushed') playEffect('pop')
    if (reply && !attempt) listener.onReply(state, reply)
    if (state.free && !before.free) listener.onFree?.()
    if (!attempt) return
    if (!kept.current) listener.onAttempt(attempt)
    saveActiveTime()
    const isNewTry = listener.onDone(state, !kept.current)
    if (!kept.current || isNewTry || improvesOn(state, kept.current)) {
      void saveAttemptInk(id, attempt, isNewTry ? undefined : kept.current?.ink)
      kept.current = attempt
    }
    listener.onFinished?.(attempt)
  })
  const greet = useEffectEvent(() => listener.onOpen(store.getState()))

  useEffect(() => {
    kept.current = undefined
    greet()
    if (!isGuided(store.getState())) prepareJudge(store.getState().kana)
    const unsubscribe = store.subscribe((state, before) => answer(state, before))
    // A letter that is right but still waiting for more ink must not be lost when she leaves.
    const settle = onLeaving(() => {
      if (store.getState().pending?.letter) store.send({ type: 'answer' })
    })
    return () => {
      settle()
      unsubscribe()
      store.hold()
    }
  }, [store])
}
