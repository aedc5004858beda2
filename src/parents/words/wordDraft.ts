import { create } from 'zustand'
import type { WordDraft } from '../../learning/family/planWords'
import { NO_CHANGES } from '../../words/typed/listTable'

/** Kept outside the page, which is made afresh for each child, so that a pasted list is not lost, nor whom it is for. */
export const useWordDraft = create<Omit<WordDraft, 'today'> & { readonly forEveryone: boolean }>(() => ({
  typed: '',
  picks: new Map(),
  changes: NO_CHANGES,
  kind: 'word',
  first: false,
  forEveryone: false,
}))

export const changeDraft = useWordDraft.setState
