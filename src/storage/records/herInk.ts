import { useDeferredValue } from 'react'
import { isLegible } from '../../board/judgeLater'
import type { Ink } from '../../geometry/ink'
import type { Attempt } from '../../learning/child'
import { dayOf } from '../../learning/day'
import { reportHealth } from '../health/health'
import type { LetterInk } from './handwriting'
import { packInk } from './packInk'
import { useRecords } from './useRecords'
import { addWaiting } from './waiting'

export type { KeptAttempt, LetterInk } from './handwriting'

// IndexedDB is not needed for the first screen. If its code fails to load, `app/watchStorage.ts` tries again.
const unloaded = (): void => reportHealth({ ink: 'forbidden' })
const database = () => import('./database').catch(unloaded)
const handwriting = () => import('./handwriting').catch(unloaded)
const things = () => import('./things').catch(unloaded)

export const probeDatabase = async (): Promise<void> => (await database())?.probe()

const NONE = {}
const loadWords = async (childId: string, texts: readonly string[]) =>
  (await (await things())?.loadThings(childId, texts))?.inks ?? NONE

async function loadBest(childId: string): Promise<Record<string, Ink>> {
  const ranked = (await (await handwriting())?.loadRanked(childId)) ?? {}
  const found = Object.entries(ranked).map(async ([kana, inks]) => {
    for (const ink of inks) if (await isLegible(kana, ink)) return [[kana, ink] as const]
    return []
  })
  return Object.fromEntries((await Promise.all(found)).flat())
}

/** Call it when a letter is finished, never during a stroke. `replaces` is ink that was saved earlier in the turn. */
export async function saveAttemptInk(childId: string, attempt: Attempt, replaces?: Ink): Promise<void> {
  const { kana: name, step, helped } = attempt
  const now = new Date()
  const closeness = Math.round(attempt.closeness * 1000) / 1000 || 0
  const kept = { at: now.getTime(), day: dayOf(now), step, helped, closeness, ink: packInk(attempt.ink) }
  const address = { childId, kind: 'letter', name } as const
  addWaiting({ ...address, type: 'attempt', attempt: kept, replaces: replaces && packInk(replaces) })
  await (await database())?.saveWaiting(address)
}

/** `null` if none of her ink for it is kept. */
export const loadLetterInk = async (childId: string, kana: string): Promise<LetterInk | null> =>
  (await handwriting())?.loadLetter(childId, kana) ?? null

/** Safari may never answer, and she would wait at an empty screen. */
const PATIENCE_MS = 3000

/**
 * Gives, for each text, her latest ink for its letters as far as the first that has none. If that is slow, it
 * gives none first, and the ink when it comes. Returns a way to stop waiting.
 */
export function fetchLatestInks(
  childId: string,
  texts: readonly (readonly string[])[],
  onInks: (inks: Ink[][]) => void,
): () => void {
  const none = texts.map(() => [])
  const timer = setTimeout(() => onInks(none), PATIENCE_MS)
  void handwriting().then(async (module) => {
    const inks = await module?.loadLatest(childId, texts)
    clearTimeout(timer)
    onInks(inks ?? none)
  })
  return () => clearTimeout(timer)
}

/** By letter, her best writing that reads as it. Empty until loaded. */
export const useBestInk = (childId: string): Readonly<Record<string, Ink>> =>
  useRecords(childId, ['letter'], loadBest, undefined).value ?? NONE

/** By word, an ink for each letter. Empty until loaded. */
export function useWordInk(childId: string, texts: readonly string[]): Readonly<Record<string, Ink[]>> {
  // Home comes first: loading brings in the code for IndexedDB.
  const isDrawn = useDeferredValue(true, false)
  return useRecords(childId, ['word'], loadWords, isDrawn ? texts : null).value ?? NONE
}
