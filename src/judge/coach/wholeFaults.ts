import { distance, type Point, type Polyline } from '../../geometry/point'
import { boundsOf } from '../../geometry/polyline'
import { centreOf, spanOf } from '../lines'
import type { Comparison } from './compare'
import { heightOf, turnsOf, widthOf, type Frame } from './frame'
import { headingErrors } from './headingErrors'
import { WORTH_SAYING } from './limits'
import type { Way } from './faults'
import type { Finding } from './tip'
import { agreed, minus, plus, scaledAbout, turnedAbout } from './vectors'

/** A letter leans only if turning it leaves at most this share of the error in its lines' headings. */
const LEFT_AFTER_TURNING = 0.68
/** And only if its upright lines lean by this share of that turn. */
const LEAN_SHARE = 0.6

export const wayOf = ([x, y]: Point): Way =>
  Math.abs(x) > Math.abs(y) ? (x > 0 ? 'right' : 'left') : y > 0 ? 'down' : 'up'

const proportionOf = (frame: Frame): number => Math.log(widthOf(frame) / heightOf(frame))

/** A し whose tail alone rises too steeply does not lean: both ways must have turned. */
function tiltOf(frame: Frame): number {
  const [level, upright] = turnsOf(frame)
  return agreed((level + upright) / 2, level * 2, upright * 2)
}

function flatnessOf(lines: readonly Polyline[]): number {
  const { left, top, right, bottom } = boundsOf(lines)
  return Math.log((right - left + 1) / (bottom - top + 1))
}

const each = (lines: readonly Polyline[], move: (point: Point) => Point) => () =>
  lines.map((line) => line.map(move))

/** By the box round her ink, which needs no pairing of strokes. A frame, if there is one, must agree. */
export function sizeAndPlace(
  lines: readonly Polyline[],
  models: readonly Polyline[],
  frame?: Frame,
): Finding[] {
  const [centre, home] = [centreOf(lines), centreOf(models)]
  const sizes = [spanOf(lines) / spanOf(models), ...(frame ? [widthOf(frame), heightOf(frame)] : [])]
  const excess = agreed(...sizes.map(Math.log))
  const shift = minus(home, centre)
  const away = Math.min(distance(home, centre), frame ? distance(frame.from, frame.to) : Infinity)
  const [out, aside] = [Math.abs(excess) / WORTH_SAYING.size, away / WORTH_SAYING.centre]
  return [
    {
      fault: excess > 0 ? 'large' : 'small',
      // Mending its size also brings it to its place, so that comes first.
      strength: out >= 1 ? Math.max(out, aside) : out,
      mended: each(lines, (point) => plus(shift, scaledAbout(centre, Math.exp(-excess), point))),
    },
    { fault: 'off-centre', strength: aside, mended: each(lines, (point) => plus(point, shift)) },
  ]
}

export function proportionAndTilt(comparison: Comparison): Finding[] {
  const { strokes, frame, overall } = comparison
  const lines = strokes.flatMap(({ pieces }) => pieces)
  const centre = centreOf(lines)
  const proportion = agreed(
    proportionOf(frame),
    proportionOf(overall) * 1.2,
    (flatnessOf(lines) - flatnessOf(strokes.map(({ model }) => model.whole))) * 1.5,
  )
  const stretch = Math.exp(proportion / 2)
  const turn = agreed(tiltOf(frame), tiltOf(overall) * 1.2)
  const { heading, lean = turn } = headingErrors(comparison)
  const isTurned = headingErrors(comparison, turn).heading < heading * LEFT_AFTER_TURNING
  // A し that stands plumb does not lean, though turning it would bring its tail nearer to the model's.
  const tilt = isTurned && Math.abs(agreed(turn, lean)) > Math.abs(turn) * LEAN_SHARE ? turn : 0
  return [
    {
      fault: proportion > 0 ? 'wide' : 'tall',
      strength: Math.abs(proportion) / WORTH_SAYING.proportion,
      mended: each(lines, ([x, y]) => plus(centre, [(x - centre[0]) / stretch, (y - centre[1]) * stretch])),
    },
    {
      fault: 'tilted',
      strength: Math.abs(tilt) / WORTH_SAYING.tilt,
      mended: each(lines, (point) => turnedAbout(centre, -tilt, point)),
    },
  ]
}
