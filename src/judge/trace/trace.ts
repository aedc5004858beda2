import type { Polyline } from '../../geometry/point'
import type { Letter } from '../../kana/letters'
import { follow } from './follow'
import { guideOf } from './guide'
import { hookShare } from './hook'
import { attemptsIn } from './pieces'
import { scrubsShortStroke } from './scrubsShortStroke'
import { closenessOf, LIMITS } from '../tolerances'
import type { Tolerance, TraceDiagnosis, Verdict } from '../verdict'

interface TraceOptions {
  readonly tolerance?: Tolerance
  /** The strokes that count as `order`. By default, those after the due one. */
  readonly candidates?: readonly number[]
}

/**
 * What a match for the ink is charged on top of its distance from the guide, so that doubt goes her way.
 * `written` is more than the gap between the ticks of ゛, so the first never steals the second.
 */
const CHARGE = { due: 0, candidate: 2.5, written: 9, reversed: 1, unfinished: 4 }

/** Diagnoses one attempt at the stroke that is due. `pieces` has more than one line if the finger lifted. */
export function judgeTrace(
  letter: Letter,
  index: number,
  pieces: readonly Polyline[],
  { tolerance = 'standard', candidates }: TraceOptions = {},
): TraceDiagnosis {
  const wrong: TraceDiagnosis = { verdict: 'wrong', stroke: index, reversed: false, reached: 0, closeness: 0 }
  const { model } = letter
  if (!model[index]) return wrong
  const limits = LIMITS[tolerance]
  const roleOf = (stroke: number): Role =>
    stroke === index ? 'due' : (candidates?.includes(stroke) ?? stroke > index) ? 'candidate' : 'written'
  const matches = model
    .flatMap((target, stroke) =>
      [false, true].map((reversed) => {
        const role = roleOf(stroke)
        return { target, stroke, reversed, role, charge: CHARGE[role] + (reversed ? CHARGE.reversed : 0) }
      }),
    )
    .sort((a, b) => a.charge - b.charge)

  let [best, least] = [wrong, Infinity]
  for (const line of attemptsIn(pieces, limits.gap)) {
    for (const { target, stroke, reversed, role, charge } of matches) {
      if (charge >= least) break
      const progress = follow(line, guideOf(target, hookShare(letter, stroke), reversed), limits)
      if (!progress) continue
      const { reached, error } = progress
      const cost = error + charge + (reached < 1 ? CHARGE.unfinished : 0)
      if (cost >= least) continue
      const verdict = verdictOf(role, reversed, reached)
      const closeness = closenessOf(error) * reached
      best = verdict === 'wrong' ? wrong : { verdict, stroke, reversed, reached, closeness }
      least = cost
    }
  }
  const isScrub = (line: Polyline): boolean => scrubsShortStroke(letter, best.stroke, line)
  return best !== wrong && pieces.slice(-1).some(isScrub) ? wrong : best
}

type Role = 'due' | 'candidate' | 'written'

function verdictOf(role: Role, reversed: boolean, reached: number): Verdict {
  if (role === 'written') return 'wrong'
  if (role === 'candidate') return 'order'
  if (reversed) return 'backwards'
  return reached < 1 ? 'unfinished' : 'ok'
}
