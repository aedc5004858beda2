// What is kept of each thing in her garden besides its drawing: its label in her hand, its look and its spot.
import type { Ink } from '../../geometry/ink'
import type { WrittenWord } from '../../learning/child'
import type { Look } from '../../words/changes'
import type { ChangeWord } from './change'
import { readRecords, saveChange, type RecordsByName } from './database'
import { readKept, type Format } from './draft'
import { packInk, unpackInk } from './packInk'
import { lookIn, type Records } from './records'
import { useRecords, type Loading } from './useRecords'

/** All that laying out a page needs. Each is by word. */
interface Looks {
  readonly looks: Readonly<Record<string, Look>>
  readonly spots: Readonly<Record<string, WrittenWord['spot']>>
}

export interface Things extends Looks {
  readonly inks: Readonly<Record<string, Ink[]>>
}

export const NO_THINGS: Things = { inks: {}, looks: {}, spots: {} }

/** It leaves what it is not given. */
export const changeThing = (
  childId: string,
  name: string,
  change: Pick<ChangeWord, 'letters' | 'look' | 'said' | 'spot'>,
): Promise<void> => saveChange({ type: 'word', childId, kind: 'word', name, at: Date.now(), ...change })

/** Its label is her latest writing of the word. The thing keeps its look. */
export const saveWordInk = (childId: string, text: string, letters: readonly Ink[]): Promise<void> =>
  changeThing(childId, text, { letters: letters.map(packInk) })

const byWord = <T>(found: RecordsByName<'word'>, of: (record: Records['word']) => T): Record<string, T> =>
  Object.fromEntries([...found].flatMap(([text, versions]) => versions.map((record) => [text, of(record)])))

const looksIn = (found: RecordsByName<'word'>): Looks => ({
  looks: byWord(found, lookIn),
  spots: byWord(found, ({ spot }) => spot ?? null),
})

const loadLooks = async (childId: string, texts: readonly string[]): Promise<Looks> =>
  looksIn((await readRecords(childId, 'word', texts)).found)

export async function loadThings(childId: string, texts: readonly string[]): Promise<Things> {
  const { found } = await readRecords(childId, 'word', texts)
  return { ...looksIn(found), inks: byWord(found, ({ letters }) => letters.map(unpackInk)) }
}

export const useLooks = (childId: string, texts: readonly string[] | null): Loading<Looks> =>
  useRecords(childId, ['word'], loadLooks, texts)

export const useThings = (childId: string, texts: readonly string[] | null): Loading<Things> =>
  useRecords(childId, ['word'], loadThings, texts)

const AS_SAVED: Format<'word', Records['word']> = {
  kind: 'word',
  pack: (record) => record,
  unpack: (record) => record,
}

/** For a word that leaves her garden. */
export async function deleteThing(childId: string, text: string): Promise<void> {
  const { found } = await readKept(AS_SAVED, childId, [text])
  await Promise.all(found.map(({ draft }) => draft.save(null)))
}
