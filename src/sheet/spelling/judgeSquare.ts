import type { Ink } from '../../geometry/ink'
import { distance, type Point, type Polyline } from '../../geometry/point'
import { resample } from '../../geometry/polyline'
import { judgeLetter } from '../../judge/letter/letter'
import { isTooMuchInk } from '../../judge/letter/tooMuchInk'
import { centreOf, isDot, spanOf } from '../../judge/lines'
import { mean } from '../../judge/stats'
import { coverage } from '../../judge/trace/coverage'
import { keepsToGuide } from '../../judge/trace/keepsToGuide'
import type { LetterDiagnosis, Tolerance } from '../../judge/verdict'
import { letterOf } from '../../kana/letters'
import { modelOf } from '../../kana/models'

export interface SquareVerdict {
  /** `begun`: more strokes could make it the letter. `spoilt`: there is too much ink for that. */
  readonly kind: 'right' | 'begun' | 'wrong' | 'spoilt' | 'dots'
  readonly diagnosis: LetterDiagnosis
}

/** The share of each stroke of a guide that her ink must go along. */
const TRACED = 0.75
/** How far a stroke of hers may lie from one of the model's on average, as a share of its size. */
const LIKE_A_BEGINNING = 0.22
const SAMPLES = 12

export const isOnGuide = (kana: string, line: Polyline): boolean =>
  modelOf(kana).some((_, stroke) => keepsToGuide(letterOf(kana), stroke, line))

/** What the ink in a square is, where one letter is wanted. */
export function judgeSquare(kana: string, ink: Ink, isGuided: boolean, tolerance: Tolerance): SquareVerdict {
  const lines = ink.map(({ points }) => points).filter((line) => !isDot(line))
  const diagnosis = judgeLetter(kana, lines, { tolerance })
  const strokes = [...modelOf(kana).keys()]
  function kind(): SquareVerdict['kind'] {
    if (diagnosis.letter) return 'right'
    if (lines.length === 0) return 'dots'
    if (isTooMuchInk(kana, lines)) return 'spoilt'
    if (isGuided && lines.every((line) => isOnGuide(kana, line)))
      return strokes.every((stroke) => coverage(letterOf(kana), stroke, lines) >= TRACED) ? 'right' : 'begun'
    return diagnosis.missing !== null || isBeginningOf(kana, lines) ? 'begun' : 'wrong'
  }
  return { kind: kind(), diagnosis }
}

/** Whether each line is like a stroke of the letter, at any size and place and drawn either way, and more are to come. */
function isBeginningOf(kana: string, lines: readonly Polyline[]): boolean {
  const model = modelOf(kana).map(({ points }) => inUnitBox(points))
  const isLike = (line: Polyline): boolean =>
    model.some((stroke) => Math.min(gap(line, stroke), gap([...line].reverse(), stroke)) < LIKE_A_BEGINNING)
  return lines.length < model.length && lines.map(inUnitBox).every(isLike)
}

function inUnitBox(line: Polyline): Polyline {
  const [[midX, midY], span] = [centreOf([line]), spanOf([line])]
  return resample(line, SAMPLES).map(([x, y]): Point => [(x - midX) / span, (y - midY) / span])
}

const gap = (a: Polyline, b: Polyline): number => mean(a.map((point, at) => distance(point, b[at] ?? point)))
