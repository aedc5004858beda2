import { useRef } from 'react'
import { isWorthSaving, type SavedSheet } from '../../sheet/saved'
import { newSheet, readSheets } from '../../storage/records/sheet'
import { useOpened } from '../../storage/records/useOpened'

/**
 * Gives the way to save a sheet as she has it, or with `null` to take it away. `reopen` is given the sheet that she
 * left, unless she has begun again before it could be read. Then both are kept, and the other comes next time.
 */
export function useKeptSheet(
  childId: string,
  name: string,
  reopen: (left: SavedSheet) => void,
): (sheet: SavedSheet | null) => void {
  const held = useRef({ draft: newSheet(childId, name), isBegun: false, isRead: false, isReopening: false })
  useOpened(
    () => readSheets(childId, name),
    ({ found: [left], whole }) => {
      const now = held.current
      now.isRead = whole
      if (!left || now.isBegun) return
      Object.assign(now, { draft: left.draft, isBegun: true, isReopening: true })
      reopen(left.value)
      now.isReopening = false
    },
  )
  return (sheet) => {
    const now = held.current
    if (now.isReopening) return
    now.isBegun = true
    void now.draft.save(sheet && isWorthSaving(sheet) ? sheet : null, { inFront: now.isRead })
  }
}
