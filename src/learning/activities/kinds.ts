import type { ActivityKind, PlayKind } from './activityKind'
import { beatsKind } from './beatsKind'
import { buildKind } from './buildKind'
import { findKind } from './findKind'
import { firstSoundKind } from './firstSoundKind'
import { letterKind } from './letterKind'
import { lineKind } from './lineKind'
import { pairKind } from './pairKind'
import { particleKind } from './particleKind'
import { readKind } from './readKind'
import { sentenceKind } from './sentenceKind'
import { spellKind } from './spellKind'
import { teachKind } from './teachKind'
import { wordKind } from './wordKind'

const PLAYS = {
  beats: beatsKind,
  'first-sound': firstSoundKind,
  find: findKind,
  read: readKind,
  build: buildKind,
  spell: spellKind,
  pair: pairKind,
  teach: teachKind,
  line: lineKind,
  particle: particleKind,
  sentence: sentenceKind,
}
/** The warm-up is the line before a lesson of letters. */
const KINDS = { 'warm-up': lineKind, letter: letterKind, word: wordKind, ...PLAYS }

export type PlayName = keyof typeof PLAYS
export type KindName = keyof typeof KINDS

export const PLAY_KINDS: Readonly<Record<PlayName, PlayKind>> = PLAYS

/** Each has a view in practice/activities/ActivityTurn.tsx. */
export const ACTIVITY_KINDS: Readonly<Record<KindName, ActivityKind>> = KINDS

export const PLAY_NAMES = Object.keys(PLAYS) as PlayName[]
export const KIND_NAMES = Object.keys(KINDS) as KindName[]
