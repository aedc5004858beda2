import type { Child } from '../child'
import { FAMILIES, FAMILY_NAMES, type FamilyName } from '../lines/families'
import { handOf, rungOf, type Hand } from '../steadiness'

/** What a little one's parent is shown, before there are letters by heart to count. */
export interface CanDo {
  readonly hand: Exclude<Hand, 'steady'>
  readonly held: readonly FamilyName[]
  /** The lines that she is given now and has yet to hold. */
  readonly trying: readonly FamilyName[]
  /** The letters that she has traced with no miss and no help. */
  readonly traced: readonly string[]
}

/** Nothing, once her hand is steady. */
export function canDo(child: Child): CanDo | undefined {
  const hand = handOf(child)
  if (hand === 'steady') return undefined
  const held = FAMILY_NAMES.filter((name) => child.coached.lines?.includes(name))
  const isGiven = (name: FamilyName): boolean => hand === 'lines' && FAMILIES[name].rung === rungOf(child)
  return {
    hand,
    held,
    trying: FAMILY_NAMES.filter((name) => isGiven(name) && !held.includes(name)),
    traced: Object.entries(child.letters).flatMap(([kana, { step }]) => (step > 1 ? kana : [])),
  }
}
