import type { Polyline } from '../../geometry/point'
import { lengthOf } from '../../geometry/polyline'
import { modelOf } from '../../kana/models'
import { agreement, beadsOf, gapBetween, type Bead } from '../beads'
import { isDot, isValidLine, steadied, TREMOR } from '../lines'
import { shareOf } from '../stats'
import { LIMITS } from '../tolerances'
import { scrubsShortStroke } from './scrubsShortStroke'
import { cornersIn, goesToAndFro } from './toAndFro'
import { trackOf } from './track'

/** Ink is on the guide where it lies this near it and runs its way, in either direction, by this cosine. */
const ON = { within: LIMITS.wide.drift, agreement: 0.6 }
const MOSTLY = 0.6
/** There and back is tracing, with a little run over. More is colouring in. */
const LONGEST = { passes: 2.2, over: 8 }

/** The least that is asked of any line: most of it runs along the stroke, and it is no scrub or zigzag. */
export function keepsToGuide(kana: string, stroke: number, line: Polyline): boolean {
  const { beads = [], step = 0 } = trackOf(kana)[stroke] ?? {}
  if (!isValidLine(line) || isDot(line)) return false
  const steady = steadied(line, TREMOR)
  const isTooLongFor = (count: number): boolean =>
    lengthOf(steady) > count * step * LONGEST.passes + LONGEST.over
  if (isTooLongFor(beads.length)) return false
  const under = beadsOf(steady, step).map((ink) => beadUnder(ink, beads))
  return (
    shareOf(under, Boolean) >= MOSTLY &&
    !isTooLongFor(new Set(under.filter(Boolean)).size) &&
    !goesToAndFro(steady, cornersIn(modelOf(kana)[stroke]?.points ?? [])) &&
    !scrubsShortStroke(kana, stroke, line)
  )
}

const beadUnder = (ink: Bead, beads: readonly Bead[]): Bead | undefined =>
  beads
    .filter((guide) => gapBetween(ink, guide) <= ON.within && Math.abs(agreement(ink, guide)) >= ON.agreement)
    .sort((a, b) => gapBetween(ink, a) - gapBetween(ink, b))[0]
