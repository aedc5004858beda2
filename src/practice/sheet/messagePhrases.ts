import type { Message } from '../../paper/understand'
import type { Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'

/** Word by word, since each has a clip and the whole has none. */
export const messagePhrases = ({ parts }: Message): Phrase[] =>
  parts.map((part) =>
    'thing' in part
      ? wordPhrase(part.thing)
      : 'change' in part
        ? { word: part.change }
        : { letter: part.particle.sound },
  )
