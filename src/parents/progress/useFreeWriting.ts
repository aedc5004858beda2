import { useMemo } from 'react'
import { scriptsOf, type Child } from '../../learning/child'
import { freeLetters, type FreeLetters } from '../../learning/report/freeLetters'
import { readFreeTexts, type ListedText } from '../../storage/records/freeWriting'
import { useRecords } from '../../storage/records/useRecords'

export interface FreeWriting {
  /** The latest first. */
  readonly texts: readonly ListedText[]
  readonly letters: FreeLetters
  /** Until it is `whole`, nothing may be said to be unwritten. */
  readonly state: 'loading' | 'unreadable' | 'whole'
}

/** What she has written on the magic paper and on cards. */
export function useFreeWriting({ id, settings }: Child): FreeWriting {
  const { value, isCurrent } = useRecords(
    id,
    ['writing', 'sheet', 'card'],
    readFreeTexts,
    scriptsOf(settings),
  )
  const read = isCurrent ? value : null
  return useMemo(() => {
    const texts = read?.found ?? []
    const state = !read ? 'loading' : read.whole ? 'whole' : 'unreadable'
    return { texts, letters: freeLetters(texts.map(({ wrote }) => wrote)), state }
  }, [read])
}
