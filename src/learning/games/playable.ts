import type { PlayName } from '../activities/kinds'
import { wordsToRead } from '../activities/material'
import { makesSentences } from '../activities/sentenceKind'
import type { Child } from '../child'
import { hasMet } from '../reading'
import { dueSpecial } from '../specials'
import { handOf, hasPlainScreens } from '../steadiness'

export type GameName = PlayName | 'shiritori'

/** There must be something to pick among. */
export const FEWEST_TO_PICK_FROM = 3

/** Whether the game has a tile for her. Its link works all the same. */
export function canPlay(child: Child, game: GameName): boolean {
  if (game === 'pair')
    return !hasPlainScreens(child) && (child.specials > 0 || dueSpecial(child) !== undefined)
  if (game === 'particle' || game === 'sentence') return makesSentences(child)
  if (!hasPlainScreens(child) || game === 'line' || game === 'beats') return true
  if (game === 'find' || game === 'first-sound')
    return Object.keys(child.letters).length >= FEWEST_TO_PICK_FROM
  if (game === 'shiritori') return handOf(child) !== 'lines'
  const context = { venue: 'lesson', isMet: (kana: string) => hasMet(child, kana) } as const
  return (game === 'read' || game === 'build') && wordsToRead(child, context).length > 1
}
