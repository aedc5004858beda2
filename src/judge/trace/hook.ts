import { lengthOf } from '../../geometry/polyline'
import type { Letter } from '../../kana/letters'
import { agreement, beadsOf, NO_BEAD } from '../beads'

const LONGEST_HOOK = 18
const LONGEST_SHARE = 1 / 3
/** A hook turns off by more than this cosine, between `CORNER` units before its corner and as many after. */
const SHARP = 0.4
const CORNER = 3

/**
 * The share of a stroke that is a closing flick, as in は or か, and so is never required.
 * It is measured on the large form, since the tail of ァ is as short as a hook.
 */
export function hookShare(letter: Letter, index: number): number {
  const { points = [], hook = [] } = (letter.large ?? letter).model[index] ?? {}
  if (hook.length > 0) return lengthOf(hook) / (lengthOf(points) + lengthOf(hook))
  const beads = beadsOf(points, 1)
  const longest = Math.min(LONGEST_HOOK, beads.length * LONGEST_SHARE)
  let [flick, sharpest] = [0, SHARP]
  for (let back = CORNER; back <= longest; back++) {
    const corner = beads.length - 1 - back
    const turn = agreement(beads[corner - CORNER] ?? NO_BEAD, beads[corner + CORNER] ?? NO_BEAD)
    if (turn < sharpest) [flick, sharpest] = [back, turn]
  }
  return flick / beads.length
}
