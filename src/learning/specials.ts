import { beatsOf, SPECIALS, type Special } from '../kana/beats'
import { FIRST_SCRIPT, plainLetters } from '../kana/chart'
import type { Child } from './child'
import { hasMet, type Outcome } from './reading'

/** So a special beat takes two turns if she hears the difference at once, and four at the most. */
const POINTS = { unaided: 2, otherwise: 1, each: 4 }
const PLAIN = plainLetters(FIRST_SCRIPT)

const taughtCount = ({ specials }: Child): number => Math.floor(specials / POINTS.each)

export const taughtSpecials = (child: Child): Special[] => SPECIALS.slice(0, taughtCount(child))

/** The one that she is learning. There is none until she has met the 46 plain letters. */
export const dueSpecial = (child: Child): Special | undefined =>
  PLAIN.every((kana) => hasMet(child, kana)) ? SPECIALS[taughtCount(child)] : undefined

/** Whether every beat of the word is plain, or of a kind that she has been taught. */
export function hasTaughtBeats(child: Child, text: string): boolean {
  const taught = taughtSpecials(child)
  return beatsOf(text).every(({ specials }) => specials.every((special) => taught.includes(special)))
}

export function recordSpecial(child: Child, special: Special, outcome: Outcome | undefined): Child {
  if (special !== dueSpecial(child)) return child
  const points = child.specials + (outcome === 'unaided' ? POINTS.unaided : POINTS.otherwise)
  return { ...child, specials: Math.min(points, (taughtCount(child) + 1) * POINTS.each) }
}
