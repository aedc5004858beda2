import { useEffect, useState } from 'react'
import { useStore } from 'zustand'
import { roster } from '../../storage/children/roster'
import { readSize } from '../../storage/records/database'
import { onInkChange } from '../../storage/records/listeners'

/** By child, how much of her allowance is used, once that has been read. */
export function useSizes(): Readonly<Record<string, number | undefined>> {
  const ids = useStore(roster, (state) => state.ids)
  const [sizes, setSizes] = useState<Record<string, number | undefined>>({})

  useEffect(() => {
    let wanted = true
    async function measure(whose: readonly string[]) {
      for (const id of whose) {
        const { found, whole } = await readSize(id)
        if (!wanted) return
        setSizes((before) => ({ ...before, [id]: whole ? found : undefined }))
      }
    }
    // Only the child who changed, or restoring a class would measure it a hundred times over.
    const stop = onInkChange(
      (changed) => void measure(ids.filter((id) => changed?.some(({ childId }) => childId === id) ?? true)),
    )
    void measure(ids)
    return () => {
      wanted = false
      stop()
    }
  }, [ids])

  return sizes
}
