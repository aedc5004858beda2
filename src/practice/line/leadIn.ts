import type { Activity } from '../../learning/child'
import { leadsInto } from '../../learning/lesson/lineLesson'
import { SCREEN_PROMPTS } from '../../sound/screenPrompts'
import type { Phrase } from '../../sound/sound'

/** What is said before a letter that is made of the line that she has just drawn. */
export const leadIn = (before: Activity | undefined, { kind, about }: Activity): Phrase[] =>
  kind === 'letter' && before?.kind === 'line' && leadsInto(before.about, about)
    ? [{ prompt: SCREEN_PROMPTS.lineInLetter }]
    : []
