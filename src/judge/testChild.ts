// Seeded, made-up handwriting for the tests and the benchmark. The app does not import it.
import type { Chance } from '../geometry/chance'
import { BOX, type Point, type Polyline } from '../geometry/point'
import { endOf, respace } from '../geometry/polyline'
import { modelOf } from '../kana/models'

const MIDDLE = BOX / 2

export const within = (reach: number, chance: Chance): number => (chance() * 2 - 1) * reach

export const strokesOf = (kana: string): Polyline[] => modelOf(kana).map((stroke) => stroke.points)

export const backwards = (line: Polyline): Polyline => [...line].reverse()

export const shifted = (line: Polyline, right: number, down: number): Polyline =>
  line.map(([x, y]) => [x + right, y + down])

/** The stretch of a line between two shares of its points. */
export const part = (line: Polyline, from: number, to: number): Polyline =>
  line.slice(Math.round(line.length * from), Math.round(line.length * to))

/** A slow wave of the given height, and a quick tremor. */
export function wobbled(line: Polyline, height: number, chance: Chance): Polyline {
  const [phaseX, phaseY] = [within(Math.PI, chance), within(Math.PI, chance)]
  return respace(line, 1).map(([x, y], along) => [
    x + height * Math.sin(along / 9 + phaseX) + within(0.4, chance),
    y + height * Math.sin(along / 11 + phaseY) + within(0.4, chance),
  ])
}

/** A stroke traced with tremor, drift and overshoot, and often a lift. A clumsiness of 1 is a careful child. */
export function traced(stroke: Polyline, chance: Chance, clumsiness = 1): Polyline[] {
  const [x, y] = endOf(stroke)
  const [fromX, fromY] = endOf(stroke.slice(0, -1))
  const over = chance() * 4 * clumsiness
  const longer: Polyline = [...stroke, [x + (x - fromX) * over, y + (y - fromY) * over]]
  const drift = 3 * clumsiness
  const line = shifted(
    wobbled(longer, 1.5 * clumsiness, chance),
    within(drift, chance),
    within(drift, chance),
  )
  if (line.length < 30 || chance() < 0.5) return [line]
  const lift = Math.round(line.length * (0.3 + chance() * 0.3))
  return [line.slice(0, lift), line.slice(lift + Math.round(within(4 * clumsiness, chance)))]
}

/** A letter written with no guide: slanted, stretched, at any size and place, each stroke a little astray. */
export function written(strokes: readonly Polyline[], chance: Chance): Polyline[] {
  const [size, width] = [0.8 + within(0.3, chance), 1 + within(0.2, chance)]
  const [slant, tilt] = [within(0.15, chance), within(0.08, chance)]
  const [centreX, centreY] = [MIDDLE + within(12, chance), MIDDLE + within(12, chance)]
  return strokes.map((stroke) =>
    shifted(wobbled(stroke, 1.2, chance), within(2, chance) - MIDDLE, within(2, chance) - MIDDLE).map(
      ([x, y]): Point => [centreX + size * (width * x + slant * y), centreY + size * (y + tilt * x)],
    ),
  )
}

/** A finger that wanders about the board, swerving at random. */
export function scribble(points: number, chance: Chance): Polyline {
  let [x, y, heading, swerve] = [
    MIDDLE + within(30, chance),
    MIDDLE + within(30, chance),
    within(Math.PI, chance),
    0,
  ]
  return Array.from({ length: points }, (): Point => {
    swerve = swerve * 0.9 + within(0.2, chance)
    heading = Math.hypot(x - MIDDLE, y - MIDDLE) > 50 ? Math.atan2(MIDDLE - y, MIDDLE - x) : heading + swerve
    return [(x += 1.5 * Math.cos(heading)), (y += 1.5 * Math.sin(heading))]
  })
}
