import type { Polyline } from '../../geometry/point'
import { lengthOf } from '../../geometry/polyline'
import type { Letter } from '../../kana/letters'
import { agreement, beadsOf, gapBetween, type Bead } from '../beads'
import { isDot, isValidLine, steadied, TREMOR } from '../lines'
import { shareOf } from '../stats'
import { scrubsShortStroke } from './scrubsShortStroke'
import { cornersIn, goesToAndFro } from './toAndFro'
import { trackOf } from './track'

const SPACING = 2.5
/** Ink is on the guide where it is near and runs roughly its way, or has drifted and runs just its way. */
const ON = [
  { within: 6.5, agreement: 0.7 },
  { within: 13, agreement: 0.95 },
]
/** A dash has no direction to speak of, and may cut a corner. */
const DASH = { length: 16, on: [{ within: 13, agreement: 0 }] }
const MOSTLY = 0.5
/** There and back is tracing, with a little run over. More is colouring in. */
const LONGEST = { passes: 2.2, over: 8 }

/** For each place on the line, the nearest bead of these strokes that it is on, in either direction. */
function beadsUnder(letter: Letter, strokes: readonly number[], line: Polyline): (Bead | undefined)[] {
  const beads = strokes.flatMap((stroke) => trackOf(letter)[stroke]?.beads ?? [])
  const steady = steadied(line, TREMOR)
  const ways = lengthOf(steady) <= DASH.length ? DASH.on : ON
  const isOn = (ink: Bead, guide: Bead): boolean =>
    ways.some((on) => gapBetween(ink, guide) <= on.within && Math.abs(agreement(ink, guide)) >= on.agreement)
  return beadsOf(steady, SPACING).map(
    (ink) =>
      beads.filter((guide) => isOn(ink, guide)).sort((a, b) => gapBetween(ink, a) - gapBetween(ink, b))[0],
  )
}

/** The least that is asked of any line that counts: most of it lies on the strokes that it counts for. */
export const isMostlyOn = (letter: Letter, strokes: readonly number[], line: Polyline): boolean =>
  shareOf(beadsUnder(letter, strokes, line), Boolean) >= MOSTLY

/** Whether a line lies mostly on the stroke, and is no scrub or zigzag. */
export function keepsToGuide(letter: Letter, stroke: number, line: Polyline): boolean {
  const { beads = [], step = 0 } = trackOf(letter)[stroke] ?? {}
  if (!isValidLine(line) || isDot(line)) return false
  const length = lengthOf(steadied(line, TREMOR))
  const isTooLongFor = (count: number): boolean => length > count * step * LONGEST.passes + LONGEST.over
  if (isTooLongFor(beads.length)) return false
  const under = beadsUnder(letter, [stroke], line)
  return (
    shareOf(under, Boolean) >= MOSTLY &&
    !isTooLongFor(new Set(under.filter(Boolean)).size) &&
    !goesToAndFro(line, cornersIn(letter.model[stroke]?.points ?? [])) &&
    !scrubsShortStroke(letter, stroke, line)
  )
}
