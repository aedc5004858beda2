import { distance, type Point, type Polyline } from '../../geometry/point'
import { boundsOf } from '../../geometry/polyline'
import { centreOf, spanOf } from '../lines'
import type { Comparison } from './compare'
import { heightOf, turnsOf, widthOf, type Frame } from './frame'
import { WORTH_SAYING } from './limits'
import type { Way } from './faults'
import type { Finding } from './tip'
import { agreed, minus, plus, scaledAbout, turnedAbout } from './vectors'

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
  const size = Math.max(spanOf(lines) / spanOf(models), ...(frame ? [widthOf(frame), heightOf(frame)] : []))
  const shift = minus(home, centre)
  const away = Math.min(distance(home, centre), frame ? distance(frame.from, frame.to) : Infinity)
  const [small, aside] = [-Math.log(size) / WORTH_SAYING.size, away / WORTH_SAYING.centre]
  return [
    {
      fault: 'small',
      // A tiny letter in a corner needs to grow, which also brings it to the middle.
      strength: small >= 1 ? Math.max(small, aside) : small,
      mended: each(lines, (point) => plus(shift, scaledAbout(centre, 1 / size, point))),
    },
    { fault: 'off-centre', strength: aside, mended: each(lines, (point) => plus(point, shift)) },
  ]
}

export function proportionAndTilt({ strokes, frame, overall }: Comparison): Finding[] {
  const lines = strokes.flatMap(({ pieces }) => pieces)
  const centre = centreOf(lines)
  const proportion = agreed(
    proportionOf(frame),
    proportionOf(overall) * 1.2,
    (flatnessOf(lines) - flatnessOf(strokes.map(({ model }) => model.whole))) * 1.5,
  )
  const stretch = Math.exp(proportion / 2)
  const tilt = agreed(tiltOf(frame), tiltOf(overall) * 1.2)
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
