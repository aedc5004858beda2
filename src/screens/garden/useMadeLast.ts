import { madeLast, writtenOnLastDay } from '../../garden/places/news'
import type { Child } from '../../learning/child'
import type { Drawn } from '../../stage/latestThings'
import { readRecords } from '../../storage/records/database'
import { useRecords } from '../../storage/records/useRecords'

async function loadTimes(childId: string, texts: readonly string[]): Promise<Record<string, number>> {
  const { found } = await readRecords(childId, 'word', texts)
  return Object.fromEntries([...found].flatMap(([text, versions]) => versions.map(({ at }) => [text, at])))
}

/** The thing at which her garden opens. Until it `isCurrent`, it is told from days alone. */
export function useMadeLast(
  { id, words }: Child,
  drawn: readonly Drawn[],
): { text: string; isCurrent: boolean } {
  const { value, isCurrent } = useRecords(id, ['word'], loadTimes, writtenOnLastDay(words))
  return { text: madeLast(words, value ?? {}, drawn) ?? '', isCurrent }
}
