import { useRef, useState } from 'react'
import { BARE_STAGE, type HerStage } from '../../paper/stage/herStage'
import { newStage, readStage } from '../../storage/records/stage'
import { useOpened } from '../../storage/records/useOpened'

export interface HeldStage {
  readonly state: HerStage
  /** Saves it, and gives it as it then is. */
  readonly change: (how: (stage: HerStage) => HerStage) => HerStage
}

/** Her stage as she left it, unless she has begun another before that could be read. */
export function useHerStage(childId: string): HeldStage {
  const [state, setState] = useState(BARE_STAGE)
  const held = useRef({ state, draft: newStage(childId), isBegun: false })
  useOpened(
    () => readStage(childId),
    ({ found: [left] }) => {
      if (!left || held.current.isBegun) return
      held.current = { state: left.value, draft: left.draft, isBegun: true }
      setState(left.value)
    },
  )
  function change(how: (stage: HerStage) => HerStage): HerStage {
    const next = how(held.current.state)
    Object.assign(held.current, { state: next, isBegun: true })
    setState(next)
    void held.current.draft.save(next)
    return next
  }
  return { state, change }
}
