// The reader for those who have only the names of scripts: it looks up what `readInk.ts` is handed.
import type { Polyline } from '../../geometry/point'
import type { Scripts } from '../../kana/chart'
import { alphabetOf } from '../../kana/letters'
import { ROOM_CENTRE, type Flow } from '../../kana/models'
import { readInk, type Recognition } from './readInk'

export { UNREAD, type Candidate, type Recognition } from './readInk'

/** Reads one square, with no letter asked for. `prepareLetters` readies it. */
export function readSquare(strokes: readonly Polyline[], scripts: Scripts, flow: Flow = 'row'): Recognition {
  const alphabets = scripts.map((script) => alphabetOf(script, flow))
  return readInk(strokes, alphabets, ROOM_CENTRE[flow])
}
