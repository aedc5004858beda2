import type { Message } from '../../paper/understand'
import { PAPER_PROMPTS } from '../../sound/paperPrompts'
import type { Phrase } from '../../sound/sound'
import { wordOf } from '../../words/words'

/** A red cat that flies is her own story, and needs no fact. */
export function factOf({ parts, figures }: Message): string | undefined {
  const [only, other] = parts.filter((part) => !('punctuation' in part))
  return only && !other && 'thing' in only ? wordOf(figures[0]?.thing ?? '')?.fact : undefined
}

const BY_EAR = { は: PAPER_PROMPTS.usualWa, を: PAPER_PROMPTS.usualO, へ: PAPER_PROMPTS.usualE }

/** What the snail says as this letter hops into its place. */
export const hopPhrase = (usual: string): Phrase => ({ prompt: BY_EAR[usual as keyof typeof BY_EAR] })
