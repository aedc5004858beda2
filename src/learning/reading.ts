import type { Child, LetterProgress } from './child'
import { isTicked } from './progress'
import { isLittle } from './steadiness'

/** `helped` is right, but with the help that she asked for. `missed` is right only once she had been shown. */
export type Outcome = 'unaided' | 'helped' | 'missed'

/** A guess among three is wrong twice as often as right, so guessing loses ground. */
const CHANGE: Record<Outcome, number> = { unaided: 1, helped: 0, missed: -2 }
const READING = { amongLookAlikes: 2, reads: 3, readsIfKnown: 1, most: 5 }

/** She has written it, with whatever help, or a grown-up says that she can. */
export const hasMet = (child: Child, kana: string): boolean => kana in child.letters || isTicked(child, kana)

export const readingOf = (child: Child, kana: string): number => child.letters[kana]?.reading ?? 0

/** Of a letter that she writes by heart, one right choice is proof enough. */
export const isRead = (letter: LetterProgress | undefined): boolean =>
  (letter?.reading ?? 0) >= (letter?.knownOn ? READING.readsIfKnown : READING.reads)

/** Whether she is ready for choices that are easy to mix up with it. */
export const isNearlyRead = (child: Child, kana: string): boolean =>
  readingOf(child, kana) >= READING.amongLookAlikes

/** Whether she can be asked to read a word that has it. One right choice may be luck, which a little one needs more often. */
export const recognises = (child: Child, kana: string): boolean =>
  isTicked(child, kana) ||
  Boolean(child.letters[kana]?.recalledOn) ||
  (isLittle(child) ? isNearlyRead(child, kana) : readingOf(child, kana) > 0)

/** She has had to recognise the letters of `text`. Nothing is kept of one that she has never written. */
export function recordReading(child: Child, text: string, outcome: Outcome = 'helped'): Child {
  const letters = { ...child.letters }
  for (const kana of new Set(text)) {
    const letter = letters[kana]
    const reading = Math.min(READING.most, Math.max(0, readingOf(child, kana) + CHANGE[outcome]))
    if (letter) letters[kana] = { ...letter, reading: reading || undefined }
  }
  return { ...child, letters }
}
