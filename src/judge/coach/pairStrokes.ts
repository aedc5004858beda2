import { distance, type Polyline } from '../../geometry/point'
import { lengthOf, resample } from '../../geometry/polyline'
import type { Letter } from '../../kana/letters'
import { mean, sum } from '../stats'
import { cutByBending, type Cut } from './cutByBending'
import { fitFrame, intoInk, inverseOf } from './frame'
import { patternOf, type StrokePattern } from './pattern'
import { middleOf, minus, plus, times } from './vectors'

const SAMPLES = 12
const ROUNDS = 2
/** Her own lines are kept unless cutting them up fits this much better. */
const CUT_GAIN = 0.6

const sampled = (line: Polyline): Polyline => resample(line, SAMPLES)
const apart = (a: Polyline, b: Polyline): number =>
  mean(a.map((point, at) => distance(point, b[at] ?? point)))
const reversed = (line: Polyline): Polyline => [...line].reverse()

/** Her ink as one line for each of the model's strokes, each running the model's way. `null` if one has no ink. */
export function pairStrokes(letter: Letter, lines: readonly Polyline[]): Cut[] | null {
  const pattern = patternOf(letter)
  const cut = cutByBending(letter, lines)
  if (lines.length !== pattern.length) return cut
  let laid = roughlyLaid(lines.map(sampled), pattern)
  let paired: Cut[] = []
  for (let round = 0; round < ROUNDS; round++) {
    paired = cheapest(laid, pattern).map(({ index, backwards }) => {
      const drawn = lines[index] ?? []
      const line = backwards ? reversed(drawn) : drawn
      return { line, pieces: [line], isGuess: false }
    })
    const { back } = overlay(paired, pattern)
    laid = lines.map((line) => back(sampled(line)))
  }
  return cut && overlay(cut, pattern).misfit < CUT_GAIN * overlay(paired, pattern).misfit ? cut : paired
}

/** The way from her ink back onto the model, and how far from it her strokes then lie. */
function overlay(cuts: readonly Cut[], pattern: readonly StrokePattern[]) {
  const matches = pattern.flatMap(({ whole }, stroke) => {
    const [ink, weight] = [sampled(cuts[stroke]?.line ?? []), lengthOf(whole)]
    return sampled(whole).map((model, at) => ({ model, ink: ink[at] ?? model, weight }))
  })
  const inverse = inverseOf(fitFrame(matches))
  return {
    back: (line: Polyline): Polyline => line.map((point) => intoInk(inverse, point)),
    misfit: mean(matches.map(({ model, ink }) => distance(model, intoInk(inverse, ink)))),
  }
}

/** Moved and scaled to the middle and the spread of the model. */
function roughlyLaid(lines: readonly Polyline[], pattern: readonly StrokePattern[]): Polyline[] {
  const moments = (points: Polyline) => {
    const middle = middleOf(points)
    return { middle, spread: mean(points.map((point) => distance(point, middle))) || 1 }
  }
  const [hers, model] = [moments(lines.flat()), moments(pattern.flatMap(({ whole }) => sampled(whole)))]
  return lines.map((line) =>
    line.map((point) => plus(model.middle, times(minus(point, hers.middle), model.spread / hers.spread))),
  )
}

interface Choice {
  readonly index: number
  readonly backwards: boolean
  readonly cost: number
}

/** For each of the model's strokes, which of her lines it is, so that all lie as near as can be. */
function cheapest(lines: readonly Polyline[], pattern: readonly StrokePattern[]): readonly Choice[] {
  const costOf = (choices: readonly Choice[]): number => sum(choices.map(({ cost }) => cost))
  // The best way to use each set of her lines, with the set as bits.
  let best = new Map<number, readonly Choice[]>([[0, []]])
  for (const { whole } of pattern) {
    const model = sampled(whole)
    const next = new Map<number, readonly Choice[]>()
    lines.forEach((line, index) => {
      const [along, against] = [apart(model, line), apart(model, reversed(line))]
      const choice = { index, backwards: against < along, cost: Math.min(along, against) ** 2 }
      for (const [used, choices] of best) {
        const [set, longer] = [used | (1 << index), [...choices, choice]]
        const rival = next.get(set)
        if (set !== used && (!rival || costOf(longer) < costOf(rival))) next.set(set, longer)
      }
    })
    best = next
  }
  return [...best.values()][0] ?? []
}
