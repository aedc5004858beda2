import { wordOf } from '../../words/words'
import { isAlive } from './act'
import type { Prop } from './perform'
import type { Pose } from './player'

/** These would read backwards in a mirror. */
const NEVER_MIRRORED = ['zzz', 'red-question-mark', 'musical-note', 'musical-notes', 'alarm-clock']

/** What its picture's width is multiplied by. Pictures look left, except the acts' own. A house does not turn round. */
export function mirrorOf(art: Prop['art'], { facing }: Pose): number {
  if (typeof art === 'string') {
    if (NEVER_MIRRORED.includes(art)) return 1
    return art.startsWith('act-') ? facing : -facing
  }
  const word = wordOf(art.thing)
  if (word?.faces === 'front' && !isAlive(word.kind)) return Math.abs(facing)
  return art.facesRight ? facing : -facing
}
