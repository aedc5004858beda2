import type { Ink } from '../../geometry/ink'
import type { Day, Step } from '../../learning/child'
import { LATEST_ATTEMPTS } from '../limits'
import { readRecords } from './database'
import { unpackInk } from './packInk'
import { bestFirst, type SavedAttempt } from './records'

export interface KeptAttempt {
  readonly day: Day
  readonly step: Step
  readonly helped: boolean
  readonly closeness: number
  readonly ink: Ink
}

export interface LetterInk {
  readonly first: KeptAttempt
  readonly best: KeptAttempt
  /** Oldest first, and never empty. */
  readonly latest: readonly KeptAttempt[]
  /** Every one that is kept, oldest first. */
  readonly all: readonly KeptAttempt[]
}

const unpackAttempt = ({ day, step, helped, closeness, ink }: SavedAttempt): KeptAttempt => ({
  day,
  step,
  helped,
  closeness,
  ink: unpackInk(ink),
})

/** By letter. With no `letters`, for all that she has written. */
async function attemptsAt(
  childId: string,
  letters?: readonly string[],
): Promise<Map<string, readonly SavedAttempt[]>> {
  const { found } = await readRecords(childId, 'letter', letters)
  return new Map([...found].map(([kana, [record]]) => [kana, record?.attempts ?? []]))
}

export async function loadLetter(childId: string, kana: string): Promise<LetterInk | null> {
  const attempts = (await attemptsAt(childId, [kana])).get(kana) ?? []
  const [[first], [best]] = [attempts, bestFirst(attempts)]
  if (!first || !best) return null
  const all = attempts.map(unpackAttempt)
  return { first: unpackAttempt(first), best: unpackAttempt(best), latest: all.slice(-LATEST_ATTEMPTS), all }
}

/** Her latest ink for each letter of these texts, given in the order in which she wrote them. */
export async function loadLatest(childId: string, texts: readonly (readonly string[])[]): Promise<Ink[][]> {
  const toCome = texts.flat()
  const attempts = await attemptsAt(childId, [...new Set(toCome)])
  return texts.map((letters) => {
    const inks = letters.map((kana) => {
      toCome.shift()
      const latest = attempts.get(kana)?.slice(-LATEST_ATTEMPTS) ?? []
      return latest[Math.max(0, latest.length - 1 - toCome.filter((later) => later === kana).length)]?.ink
    })
    // Those after a missing one would stand in the wrong places.
    const missing = inks.indexOf(undefined)
    return (missing === -1 ? inks : inks.slice(0, missing)).map((ink = '') => unpackInk(ink))
  })
}

/** By letter, the ink of each attempt that is kept, the best first. */
export async function loadRanked(childId: string): Promise<Record<string, Ink[]>> {
  return Object.fromEntries(
    [...(await attemptsAt(childId))].map(([kana, attempts]) => [
      kana,
      bestFirst(attempts).map(({ ink }) => unpackInk(ink)),
    ]),
  )
}
