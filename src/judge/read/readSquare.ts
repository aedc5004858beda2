// The reader for those who have only the names of scripts: it looks up what `readInk.ts` is handed.
import type { Polyline } from '../../geometry/point'
import type { Scripts } from '../../kana/chart'
import { alphabetOf } from '../../kana/letters'
import { ROOM_CENTRE, type Flow } from '../../kana/models'
import { readInk, type Recognition } from './readInk'
import { readPunctuation } from './readPunctuation'

export { UNREAD, type Recognition } from './readInk'

/** A word may still take a ring for its の. */
const LETTER_FOR_MARK = 0.08

/** Reads one square, with no letter asked for. `prepareLetters` readies it. */
export function readSquare(strokes: readonly Polyline[], scripts: Scripts, flow: Flow = 'row'): Recognition {
  const alphabets = scripts.map((script) => alphabetOf(script, flow))
  const letter = readInk(strokes, alphabets, ROOM_CENTRE[flow])
  const mark = readPunctuation(strokes, ROOM_CENTRE[flow])
  if (!mark) return letter
  const letters = letter.candidates.map((each) => ({ ...each, cost: each.cost + LETTER_FOR_MARK }))
  return { ...letter, text: mark, candidates: [{ kana: mark, mirrored: false, cost: 0 }, ...letters] }
}
