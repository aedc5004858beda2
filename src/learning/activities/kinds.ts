import type { ActivityKind } from './activityKind'
import { letterKind } from './letterKind'
import { warmUpKind } from './warmUpKind'
import { wordKind } from './wordKind'

const KINDS = {
  'warm-up': warmUpKind,
  letter: letterKind,
  word: wordKind,
}

export type KindName = keyof typeof KINDS

/** In a lesson's order, which ends with the word. Each has a view in practice/activities/ActivityTurn.tsx. */
export const ACTIVITY_KINDS: Readonly<Record<KindName, ActivityKind>> = KINDS

export const KIND_NAMES = Object.keys(KINDS) as KindName[]
