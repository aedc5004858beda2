import type { Ink } from '../geometry/ink'
import { readSquare, UNREAD, type SquareReading } from '../judge/read/readSquare'
import { scriptOf, type Script } from '../kana/chart'
import type { Flow } from '../kana/models'

/** A traced letter is its guide, unless another fits this much better. */
const GUIDE_BENEFIT = 0.35

/** A script that she has not been given is read only where no letter of hers fits, or where its guide stands. */
export function readInk(
  ink: Ink,
  guide: string | null,
  scripts: readonly [Script, ...Script[]],
  flow: Flow,
): SquareReading | null {
  void flow
  if (ink.length === 0) return null
  const lines = ink.map(({ points }) => points)
  const own = guide && !scripts.includes(scriptOf(guide)) ? null : readSquare(lines, scripts)
  const isSettled = own && (own.text !== UNREAD || scripts.length > 1)
  const reading = isSettled ? own : readSquare(lines, ['hiragana', 'katakana'])
  const traced = reading.candidates.some(({ kana, cost }) => kana === guide && cost <= GUIDE_BENEFIT)
  return guide && traced ? { text: guide, candidates: [{ kana: guide, mirrored: false, cost: 0 }] } : reading
}
