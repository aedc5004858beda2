import { clamp, type Polyline } from '../../geometry/point'
import { baseOf, isKana, isSmall, largeOf, type Script } from '../../kana/chart'
import { modelOf } from '../../kana/models'
import { spanOf } from '../lines'
import { spelling } from './guesses'
import { HALF_TICKS, markInOrder } from './marks'
import { isSymmetric } from './mirror'
import { backwardsCharge } from './misfit'
import { inTaughtOrder } from './order'
import { readingsOf, type Claim, type Reading } from './readings'
import { templateBuilders, unmarkedLetters } from './templates'
import { tidied } from './tidy'
import { LARGEST_SMALL, LIMITS } from '../tolerances'
import type { LetterDiagnosis, Tolerance } from '../verdict'

const NOTHING: LetterDiagnosis = {
  letter: false,
  order: false,
  mirrored: false,
  missing: null,
  other: null,
  tooLarge: false,
  closeness: 0,
}

/** A mirror image must fit better by this much more, since some letters are not far from their own. */
const MIRROR_DOUBT = 0.08
/** So must the letter less a stroke, since one stroke of its model can stretch over two of hers that lie in line. */
const LACKING_DOUBT = 0.05
/** A fault is named if it explains the ink nearly as well as the best reading: ち is also さ mirrored. */
const NEARLY = 0.2
/** The misfit at which closeness is 0. */
const FAR = 1.5

/** These are prepared first, because code runs many times slower until it has been compiled. */
const SIMPLEST = { hiragana: 'ーへくしついこう', katakana: 'ーノヘレフソニハ' }

/** Builds what `judgeLetter` and `readSquare` need for a script, a little at each step. Calling it is optional. */
export function* prepareLetters(script: Script): Generator<void> {
  for (const kana of [...SIMPLEST[script], ...unmarkedLetters(script)]) {
    const { whole, lacking } = templateBuilders(kana)
    yield
    for (const prepare of [...whole, ...lacking, () => isSymmetric(kana)]) {
      prepare()
      yield
    }
  }
}

/** Diagnoses a letter written with no guide, at any size and place, as it would stand in a row. */
export function judgeLetter(
  kana: string,
  strokes: readonly Polyline[],
  { tolerance = 'standard' }: { readonly tolerance?: Tolerance } = {},
): LetterDiagnosis {
  const lines = tidied(strokes)
  if (!isKana(kana) || lines.length === 0) return NOTHING
  const limits = LIMITS[tolerance]
  const readings = readingsOf(largeOf(kana), lines)
  const asked = readings.find(({ claim }) => claim === 'asked')
  const better = readings.filter((rival) => !asked || leadOf(rival, asked) > limits.doubt)
  const letter = !!asked && asked.misfit <= limits.misfit && better.length === 0
  return {
    letter,
    order: !!asked && inTaughtOrder(asked.fit) && markInOrder(asked.parting, lines),
    ...faultsOf(
      largeOf(kana),
      better.filter(({ misfit }) => misfit <= limits.misfit),
    ),
    tooLarge: letter && isSmall(kana) && spanOf(lines) > LARGEST_SMALL,
    closeness: asked ? clamp(1 - asked.misfit / FAR, 0, 1) : 0,
  }
}

/** By how much a rival explains the ink better than the letter asked for. */
function leadOf(rival: Reading, asked: Reading): number {
  const lead = asked.misfit - rival.misfit
  if (rival.claim === 'lacking') return lead - LACKING_DOUBT
  const doubt = rival.claim === 'mirrored' ? MIRROR_DOUBT : 0
  return lead - doubt + backwardsCharge(asked.fit) - backwardsCharge(rival.fit)
}

function faultsOf(
  kana: string,
  readings: readonly Reading[],
): Pick<LetterDiagnosis, 'mirrored' | 'missing' | 'other'> {
  const least = readings[0]?.misfit ?? 0
  const likely = (wanted: Claim): Reading | undefined =>
    readings.find(({ claim, misfit }) => claim === wanted && misfit <= least + NEARLY)
  const [lacking, rival] = [likely('lacking'), likely('other')]
  const other = rival ? spelling(rival.template.kana, rival.parting.mark) : null

  let missing = lacking?.template.missing ?? null
  if (lacking?.parting.mark === HALF_TICKS) missing = modelOf(kana).length - 1
  else if (other === baseOf(kana)) missing = modelOf(other).length
  return { mirrored: !!likely('mirrored'), missing, other }
}
