import type { Deed } from '../../stage/deed'
import type { Figure } from '../../stage/figure'
import { answers, type Riddle } from '../../words/riddles'
import { wordOf } from '../../words/words'

/** What the visitor does with a right answer, by its kind. It is simply glad of anything else. */
const USES: Partial<Record<string, readonly [does: string, role: 'what' | 'to']>> = {
  food: ['たべる', 'what'],
  clothes: ['きる', 'what'],
  vehicle: ['のる', 'to'],
  boat: ['のる', 'to'],
  aircraft: ['のる', 'to'],
}

/** Nothing, unless one of these figures answers its riddle. */
export function thanksFor(
  { riddle, visitor }: { riddle: Riddle; visitor: string },
  figures: readonly Figure[],
): Deed[] {
  const answer = figures.find(({ thing, look }) => answers(riddle, thing, look))
  if (!answer) return []
  const [does, role] = USES[wordOf(answer.thing)?.kind ?? ''] ?? ['すき', 'what']
  return [
    { who: [{ thing: visitor, look: {} }], does, what: [], to: [], at: [], not: false, [role]: [answer] },
  ]
}
