import type { Ink } from '../../geometry/ink'
import type { Drawn } from '../../stage/latestThings'
import { readRecords, readShelf, type Read } from './database'
import { newDraft, readKept, type Draft, type Format, type Kept } from './draft'
import { packInk, unpackInk } from './packInk'
import { useRecords, type Loading } from './useRecords'

const DRAWING: Format<'drawing', Ink> = {
  kind: 'drawing',
  pack: (ink, at, before) => ({ at, since: before?.since ?? before?.at ?? at, ink: packInk(ink) }),
  unpack: ({ ink }) => unpackInk(ink),
}

export const newDrawing = (childId: string, text: string): Draft<Ink> => newDraft(DRAWING, childId, text)

/** Every version of these words' drawings. */
export const readDrawings = (childId: string, texts: readonly string[]): Promise<Read<Kept<Ink>[]>> =>
  readKept(DRAWING, childId, texts)

/** By word, the version that she sees. */
export async function loadDrawings(childId: string, texts: readonly string[]): Promise<Record<string, Ink>> {
  const { found } = await readRecords(childId, 'drawing', texts)
  return Object.fromEntries([...found].map(([text, [first]]) => [text, unpackInk(first?.ink ?? '')]))
}

export const useDrawings = (childId: string, texts: readonly string[] | null): Loading<Record<string, Ink>> =>
  useRecords(childId, ['drawing'], loadDrawings, texts)

/** The words that she has drawn, the latest first, with no drawing read. With no `most`, all of them. */
export async function loadDrawn(childId: string, most?: number): Promise<Drawn[]> {
  const { found } = await readShelf(childId, 'drawn', most)
  return found.map(({ name, time }) => ({ text: name, since: time }))
}

export const useDrawn = (childId: string, most?: number): Loading<Drawn[]> =>
  useRecords(childId, ['drawing'], loadDrawn, most)
