import { useEffect, useState } from 'react'
import { useStore } from 'zustand'
import { childrenAtLimit, LIMITED, nobodyAtLimit, type ChildrenAtLimit } from '../../storage/records/atLimit'
import { onInkChange } from '../../storage/records/changes'
import { roster } from '../../storage/children/roster'

/** Counted again when a restore or a deletion changes the children or their ink. */
export function useAtLimit(): ChildrenAtLimit {
  const ids = useStore(roster, (state) => state.ids)
  const [full, setFull] = useState(nobodyAtLimit)

  useEffect(() => {
    let wanted = true
    // Only the child who changed, or restoring a class would count it a hundred times over.
    async function count(whose: readonly string[]) {
      const found = await childrenAtLimit(whose)
      const others = (before: string[]) => before.filter((id) => ids.includes(id) && !whose.includes(id))
      if (!wanted) return
      setFull((before) =>
        LIMITED.reduce(
          (all, kind) => ({ ...all, [kind]: [...others(before[kind]), ...found[kind]] }),
          before,
        ),
      )
    }
    const stop = onInkChange((id) => void count([id]))
    void count(ids)
    return () => {
      wanted = false
      stop()
    }
  }, [ids])

  return full
}
