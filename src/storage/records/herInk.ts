import type { Ink } from '../../geometry/ink'
import type { Attempt } from '../../learning/child'
import { reportHealth } from '../health/health'
import type { LetterInk } from './handwriting'
import { useRecords } from './useRecords'

export type { KeptAttempt, LetterInk } from './handwriting'

// IndexedDB is not needed for the first screen. With no network and no service worker it may fail to load.
const handwriting = () => import('./handwriting').catch(() => reportHealth({ ink: 'forbidden' }))

const NONE = {}
const loadBest = async (childId: string) => (await handwriting())?.loadBest(childId) ?? NONE
const loadWords = async (childId: string) => (await handwriting())?.loadWords(childId) ?? NONE

/** Call it when a letter is finished, never during a stroke. Trouble goes to the storage health. */
export async function saveAttemptInk(childId: string, attempt: Attempt, replaces?: Ink): Promise<void> {
  await (await handwriting())?.saveAttempt(childId, attempt, new Date(), replaces)
}

/** Keeps the latest writing of each word. */
export async function saveWordInk(childId: string, text: string, letters: readonly Ink[]): Promise<void> {
  await (await handwriting())?.saveWord(childId, text, letters, new Date())
}

/** `null` if none of her ink for it is kept. */
export const loadLetterInk = async (childId: string, kana: string): Promise<LetterInk | null> =>
  (await handwriting())?.loadLetter(childId, kana) ?? null

/** For each text, her latest ink for its letters, as far as the first that has none. */
export const loadLatestInks = async (
  childId: string,
  texts: readonly (readonly string[])[],
): Promise<Ink[][]> => (await handwriting())?.loadLatest(childId, texts) ?? texts.map(() => [])

/** By letter. Empty until loaded. */
export const useBestInk = (childId: string): Readonly<Record<string, Ink>> =>
  useRecords(childId, 'letter', loadBest) ?? NONE

/** By word, an ink for each letter. Empty until loaded. */
export const useWordInk = (childId: string): Readonly<Record<string, Ink[]>> =>
  useRecords(childId, 'word', loadWords) ?? NONE
