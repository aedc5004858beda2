import type { Ink } from '../../geometry/ink'
import type { Attempt, Day, Step } from '../../learning/child'
import { dayOf } from '../../learning/day'
import { lookAfterWriting } from '../../stage/look'
import { LATEST_ATTEMPTS, LETTER_INK_SIZE, WORD_INK_SIZE } from '../limits'
import { changeRecord, changeRecords, readRecords } from './database'
import { packInk, packLetters, unpackInk } from './packInk'
import { bestFirst, letterRecord, lookIn, type LetterRecord, type SavedAttempt } from './records'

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
}

/** A time that outranks `last`, even with the clock set backwards. */
export const after = (now: Date, last = 0): number => Math.max(now.getTime(), last + 1)

/** `replaces` is ink that was saved earlier in the same turn. A letter that the snail drew has no ink. */
export async function saveAttempt(
  childId: string,
  attempt: Attempt,
  now: Date,
  replaces?: Ink,
): Promise<void> {
  const { kana, step, helped } = attempt
  const closeness = Math.round(attempt.closeness * 1000) / 1000 || 0
  const kept = { day: dayOf(now), step, helped, closeness, ink: packInk(attempt.ink, LETTER_INK_SIZE) }
  function add({ attempts }: LetterRecord = { attempts: [] }): LetterRecord {
    const last = attempts[attempts.length - 1]
    const others =
      replaces && last?.ink === packInk(replaces, LETTER_INK_SIZE) ? attempts.slice(0, -1) : attempts
    return letterRecord([...others, { at: after(now, last?.at), ...kept }])
  }
  await changeRecords(childId, 'letter', [[kana, add]])
}

/** The thing keeps its look. At the limit a new word's ink is not kept, which `childrenAtLimit` tells the parent. */
export async function saveWord(
  childId: string,
  text: string,
  inks: readonly Ink[],
  now: Date,
): Promise<void> {
  const letters = packLetters(inks, WORD_INK_SIZE, LETTER_INK_SIZE)
  await changeRecord(childId, 'word', text, (before) => ({
    at: after(now, before?.at),
    letters,
    ...lookAfterWriting(before ? lookIn(before) : {}),
  }))
}

const unpackAttempt = ({ day, step, helped, closeness, ink }: SavedAttempt): KeptAttempt => ({
  day,
  step,
  helped,
  closeness,
  ink: unpackInk(ink),
})

export async function loadLetter(childId: string, kana: string): Promise<LetterInk | null> {
  const attempts = (await readRecords(childId, 'letter')).byName.get(kana)?.attempts ?? []
  const [[first], [best]] = [attempts, bestFirst(attempts)]
  if (!first || !best) return null
  const latest = attempts.slice(-LATEST_ATTEMPTS).map(unpackAttempt)
  return { first: unpackAttempt(first), best: unpackAttempt(best), latest }
}

/** Her latest ink for each letter of these texts, given in the order in which she wrote them. */
export async function loadLatest(childId: string, texts: readonly (readonly string[])[]): Promise<Ink[][]> {
  const { byName } = await readRecords(childId, 'letter')
  const toCome = texts.flat()
  return texts.map((letters) => {
    const inks = letters.map((kana) => {
      toCome.shift()
      const latest = byName.get(kana)?.attempts.slice(-LATEST_ATTEMPTS) ?? []
      return latest[Math.max(0, latest.length - 1 - toCome.filter((later) => later === kana).length)]?.ink
    })
    // Those after a missing one would stand in the wrong places.
    const missing = inks.indexOf(undefined)
    return (missing === -1 ? inks : inks.slice(0, missing)).map((ink = '') => unpackInk(ink))
  })
}

/** By letter, the ink of each attempt that is kept, the best first. */
export async function loadRanked(childId: string): Promise<Record<string, Ink[]>> {
  const { byName } = await readRecords(childId, 'letter')
  return Object.fromEntries(
    [...byName].map(([kana, { attempts }]) => [kana, bestFirst(attempts).map(({ ink }) => unpackInk(ink))]),
  )
}

export async function loadWords(childId: string): Promise<Record<string, Ink[]>> {
  const { byName } = await readRecords(childId, 'word')
  return Object.fromEntries([...byName].map(([text, { letters }]) => [text, letters.map(unpackInk)]))
}
