// The letter judge for those who have only a letter's text: it looks up what `diagnose.ts` is handed.
import type { Polyline } from '../../geometry/point'
import { entryOf, lettersIn, scriptOf, type Script } from '../../kana/chart'
import { alphabetOf, letterOf } from '../../kana/letters'
import type { LetterDiagnosis, Tolerance } from '../verdict'
import { diagnoseLetter, prepareTemplates } from './diagnose'

/** Builds what `judgeLetter` and `readSquare` need for a script, a little at each step. Calling it is optional. */
export function* prepareLetters(script: Script): Generator<void> {
  // The easiest come first, because code runs many times slower until it has been compiled.
  const taught = lettersIn(entryOf(script).order).map((kana) => letterOf(kana))
  yield
  yield* prepareTemplates([...new Set([...taught, ...alphabetOf(script)])])
}

/** Diagnoses a letter as it would stand in a row, against the others of its script. */
export function judgeLetter(
  kana: string,
  strokes: readonly Polyline[],
  { tolerance }: { readonly tolerance?: Tolerance } = {},
): LetterDiagnosis {
  const script = scriptOf(kana)
  return diagnoseLetter(letterOf(kana), script ? alphabetOf(script) : [], strokes, tolerance)
}
