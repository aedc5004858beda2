import type { Chance } from '../../geometry/chance'
import { PLAY_KINDS, type KindName, type PlayName } from '../activities/kinds'
import { audibleLetters } from '../activities/material'
import type { Activity, Child } from '../child'
import { treatOf } from '../lesson/lineLesson'
import { familyOf } from '../lines/families'
import { hasMet } from '../reading'

export const ROUNDS = 4
/** Fewer would be no game. */
const FEWEST_ROUNDS = 2

/** What each round of a game is about. Until she has met enough letters, it borrows the next on her path. */
export function roundsOf(kind: PlayName, child: Child, chance: Chance): string[] {
  const unmet = audibleLetters(child).filter((kana) => !hasMet(child, kana))
  for (let count = 0; ; count++) {
    const isMet = (kana: string) => hasMet(child, kana) || unmet.slice(0, count).includes(kana)
    const rounds = PLAY_KINDS[kind].offers(child, { chance, venue: 'game', isMet }).slice(0, ROUNDS)
    const enough = count === 0 || kind === 'pair' ? FEWEST_ROUNDS : ROUNDS
    if (rounds.length >= enough || count === unmet.length) return rounds
  }
}

/** The rounds of a game. Lines end with a letter that is made of the last. */
export function turnsOfGame(kind: PlayName, child: Child, chance: Chance): Activity<KindName>[] {
  const turns = roundsOf(kind, child, chance).map((about) => ({ kind, about }))
  const family = kind === 'line' && familyOf(turns[turns.length - 1]?.about ?? '')
  return family ? [...turns, { kind: 'letter', about: treatOf(child, [family]) }] : turns
}
