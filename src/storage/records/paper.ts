import type { Ink } from '../../geometry/ink'
import type { Day } from '../../learning/child'
import { dayOf } from '../../learning/day'
import type { Look } from '../../words/changes'
import { DRAWING_SIZE, WRITING_INK_SIZE } from '../limits'
import { changeRecord, changeRecords, readRecords } from './database'
import { after } from './handwriting'
import { packInk, packLetters, unpackInk } from './packInk'
import { lookIn } from './records'
import { useRecords } from './useRecords'

/** Letters on the magic paper, and whether she was shown any of them. */
export interface PaperInk {
  readonly letters: readonly Ink[]
  readonly helped: boolean
}

/** Something that she finished there. `meant` is its usual spelling, or empty if the app did not know it. */
export interface Writing extends PaperInk {
  readonly text: string
  readonly meant: string
  readonly day: Day
}

/** Keeps the latest writing of each text. At the limit a new one is not kept, which the parent is told. */
export async function saveWriting(
  childId: string,
  { text, meant, letters, helped }: Omit<Writing, 'day'>,
): Promise<void> {
  const now = new Date()
  const kept = { day: dayOf(now), letters: packLetters(letters, WRITING_INK_SIZE), meant, helped }
  await changeRecord(childId, 'writing', text, (before) => ({ at: after(now, before?.at), ...kept }))
}

/** The latest comes first. */
export async function loadWritings(childId: string): Promise<Writing[]> {
  const { byName } = await readRecords(childId, 'writing')
  return [...byName]
    .sort(([, a], [, b]) => b.at - a.at)
    .map(([text, { day, letters, meant, helped }]) => ({
      text,
      day,
      letters: letters.map(unpackInk),
      meant,
      helped,
    }))
}

export const useWritings = (childId: string): readonly Writing[] | null =>
  useRecords(childId, 'writing', loadWritings)

export const deleteWriting = (childId: string, text: string): Promise<void> =>
  changeRecords(childId, 'writing', [[text, () => undefined]])

/** Gives false if it is new and she has no room for it. A drawing with no ink is deleted. */
export function saveDrawing(childId: string, text: string, drawing: Ink): Promise<boolean> {
  const ink = packInk(drawing, DRAWING_SIZE)
  return changeRecord(childId, 'drawing', text, (before) =>
    ink ? { at: after(new Date(), before?.at), ink } : undefined,
  )
}

export async function loadDrawings(childId: string): Promise<Record<string, Ink>> {
  const { byName } = await readRecords(childId, 'drawing')
  return Object.fromEntries([...byName].map(([text, { ink }]) => [text, unpackInk(ink)]))
}

/** By word. `null` until loaded. */
export const useDrawings = (childId: string): Readonly<Record<string, Ink>> | null =>
  useRecords(childId, 'drawing', loadDrawings)

/** Only a thing whose ink is kept has a look. */
export const changeLook = (childId: string, text: string, change: (look: Look) => Look): Promise<void> =>
  changeRecords(childId, 'word', [
    [
      text,
      (before) =>
        before && { at: after(new Date(), before.at), letters: before.letters, ...change(lookIn(before)) },
    ],
  ])

export async function loadLooks(childId: string): Promise<Record<string, Look>> {
  const { byName } = await readRecords(childId, 'word')
  return Object.fromEntries([...byName].map(([text, record]) => [text, lookIn(record)]))
}

/** By word. `null` until loaded. */
export const useLooks = (childId: string): Readonly<Record<string, Look>> | null =>
  useRecords(childId, 'word', loadLooks)
