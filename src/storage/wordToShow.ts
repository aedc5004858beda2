import { preferences, setPreferences, usePreferences } from './preferences'

/** The word that she has written to its end, and has yet to see come alive. */
export const wordToShow = (childId: string): string | undefined => preferences().wordsToShow[childId]

export const useWordToShow = (childId: string): string | undefined => usePreferences().wordsToShow[childId]

/** With no `word`, none waits. */
export function setWordToShow(childId: string, word?: string): void {
  if (wordToShow(childId) === word) return
  const others = Object.entries(preferences().wordsToShow).filter(([id]) => id !== childId)
  setPreferences({ wordsToShow: Object.fromEntries(word ? [...others, [childId, word]] : others) })
}
