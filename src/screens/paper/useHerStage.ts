import { useRef, useState } from 'react'
import { BARE_STAGE, type HerStage } from '../../paper/stage/herStage'
import { newStage, readStage } from '../../storage/records/stage'
import { useOpened } from '../../storage/records/useOpened'

export interface HeldStage {
  readonly state: HerStage
  /** As it was before its last change, on this visit. */
  readonly before: HerStage
  /** Saves it too. */
  readonly change: (how: (stage: HerStage) => HerStage) => void
}

/** Her stage as she left it, unless she has begun another before that could be read. */
export function useHerStage(childId: string): HeldStage {
  const [state, setState] = useState(BARE_STAGE)
  const [before, setBefore] = useState(BARE_STAGE)
  const held = useRef({ state, draft: newStage(childId), isBegun: false })
  useOpened(
    () => readStage(childId),
    ({ found: [left] }) => {
      if (!left || held.current.isBegun) return
      held.current = { state: left.value, draft: left.draft, isBegun: true }
      setState(left.value)
    },
  )
  function change(how: (stage: HerStage) => HerStage): void {
    setBefore(held.current.state)
    const next = how(held.current.state)
    Object.assign(held.current, { state: next, isBegun: true })
    setState(next)
    void held.current.draft.save(next)
  }
  return { state, before, change }
}
