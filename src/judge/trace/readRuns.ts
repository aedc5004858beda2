import type { Polyline } from '../../geometry/point'
import type { Letter } from '../../kana/letters'
import { judgeRoute, type RouteOptions } from './judgeRoute'
import { cornersIn, goesToAndFro } from './toAndFro'
import { judgeTrace } from './trace'
import { isMostOf, trackOf } from './track'
import type { RouteDiagnosis } from '../verdict'

/** How much closer to the guide a route must lie to outweigh taking the ink as one stroke elsewhere. */
const CLEARLY_CLOSER = 0.1
/** With more lifts than this she is drawing in dashes, and each is read by itself. */
const MOST_LIFTS = 2

interface SoFar extends RouteOptions {
  /** The strokes still wanted, the due one first. */
  readonly remaining: readonly number[]
  /** Her earlier pieces of the due stroke. */
  readonly pieces: readonly Polyline[]
}

/**
 * What a line of ink adds to a letter that may be traced in any way. A route finds pieces wherever they lie, but
 * only near the guide. Read as one stroke from its end, ink has a shape to go by, and may lie much farther off.
 */
export function readRuns(letter: Letter, line: Polyline, sofar: SoFar): RouteDiagnosis | null {
  const route = judgeRoute(letter, line, sofar)
  const [due = 0, ...candidates] = sofar.remaining
  const pieces = sofar.pieces.length <= MOST_LIFTS ? sofar.pieces : []
  const trace = judgeTrace(letter, due, [...pieces, line], { tolerance: 'wide', candidates })
  if (trace.verdict === 'wrong' || route?.scrubbed) return route

  const { stroke, reversed, reached, closeness } = trace
  const { points = [], hook = [] } = letter.model[stroke] ?? {}
  if (goesToAndFro(line, cornersIn([...points, ...hook]))) return route
  const body = trackOf(letter)[stroke]?.body ?? 0
  const [from, to] = reversed ? [body, body * (1 - reached)] : [0, body * reached]
  const single = { runs: [{ stroke, from, to }], scrubbed: false, closeness }
  if (!route) return single
  const elsewhere = route.runs.filter((run) => run.stroke !== stroke)
  const joinsTwo = elsewhere.length < route.runs.length && elsewhere.some((run) => isMostOf(letter, run))
  const closer = elsewhere.length > 0 && route.closeness > closeness + CLEARLY_CLOSER
  const thereAndBack = reversed && route.runs.some((run) => run.from < run.to && isMostOf(letter, run))
  if (reached < 1 || joinsTwo || closer) return route
  return thereAndBack ? { ...single, runs: [{ stroke, from: to, to: from }, ...single.runs] } : single
}
