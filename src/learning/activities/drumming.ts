/** How long the drum must be left alone before her beats are counted. */
export const PAUSE_MS = 1800
/** Dots beyond the word's own that are shown. She may drum on, but the row stays on the glass. */
const MOST_SPARE = 3
/** At the last try the drum stops by itself at the word's end, so she cannot get stuck. */
const LAST_TRY = 2

export interface Drumming {
  readonly beats: number
  readonly hits: number
  /** From 0. After the first, the word's dots are outlined and the drum says each beat. */
  readonly tries: number
  /** `won` is by stopping at the right beat herself. */
  readonly end: { readonly won: boolean } | null
}

export const startDrumming = (beats: number): Drumming => ({ beats, hits: 0, tries: 0, end: null })

export function drum(state: Drumming, event: 'hit' | 'paused'): Drumming {
  const { beats, hits, tries, end } = state
  if (end) return state
  if (event === 'hit') {
    const next = { ...state, hits: Math.min(hits + 1, beats + MOST_SPARE) }
    return tries === LAST_TRY && next.hits === beats ? { ...next, end: { won: false } } : next
  }
  if (hits === beats) return { ...state, end: { won: true } }
  // With the outlines before her she may take her time over those that are left.
  return hits === 0 || (tries > 0 && hits < beats) ? state : { ...state, hits: 0, tries: tries + 1 }
}
