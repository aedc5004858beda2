import { seeded, type Chance } from '../../geometry/chance'
import type { Child, Day } from '../../learning/child'
import { lowestFirst } from '../../learning/lists'
import { effortFor, pictureWordsOf } from '../../learning/nextWords'
import { isDue } from '../../learning/progress'
import { isPlainAnswer, RIDDLES } from '../../words/riddles'
import { WISHES } from './wishes'

/** In the units of `effortFor`. A thing that she has already counts as a little more than one unmet letter. */
const APPEAL = { dueLetter: 3, written: -12, luck: 1.5 }
/** A child with this many words is asked a riddle on about this share of days, if she has the letters for an answer. */
const RIDDLE = { fromWords: 8, share: 0.3, mostEffort: 6 }

type Wish = NonNullable<Child['wish']>

/**
 * Has today's visitor come, unless they already have. `wish.visitor` and `wish.word` are both picture words.
 * A wish that she left is forgotten without a word.
 */
export function withWish(child: Child, today: Day, chance: Chance): Child {
  if (child.wish?.day === today) return child
  const effort = effortFor(child)
  const cost = (word: string): number =>
    effort(word) -
    [...new Set(word)].filter((kana) => isDue(child, kana, today)).length * APPEAL.dueLetter -
    (child.words[word] ? APPEAL.written : 0) -
    chance() * APPEAL.luck

  const wishes = Object.entries(WISHES)
    .flatMap(([visitor, words]) => words.split(' ').map((word) => ({ visitor, word })))
    .filter(({ visitor, word }) => visitor !== child.wish?.visitor && word !== child.wish?.word)
  const [wish] = lowestFirst(wishes, ({ word }) => cost(word))
  if (!wish) return child
  return { ...child, wish: { day: today, ...wish, ...riddleFor(child, chance), granted: false } }
}

/** Seeded, so that home and the garden show the visitor who is then saved. No two children share an animal. */
export const withVisitor = (child: Child, today: Day): Child =>
  withWish(child, today, seeded(`${child.settings.animal} ${today}`))

/** Never two visits running. Its `word` is the plain answer that she would find easiest. */
function riddleFor(child: Child, chance: Chance): Pick<Wish, 'riddle' | 'word'> | undefined {
  if (child.wish?.riddle || Object.keys(child.words).length < RIDDLE.fromWords || chance() >= RIDDLE.share)
    return
  const effort = effortFor(child)
  const easy = lowestFirst(pictureWordsOf(child), ({ text }) => effort(text)).filter(
    ({ text }) => effort(text) <= RIDDLE.mostEffort,
  )
  const fair = RIDDLES.flatMap((riddle) => {
    const answer = easy.find(({ text }) => isPlainAnswer(riddle, text))
    return answer ? { riddle: riddle.id, word: answer.text } : []
  })
  return fair[Math.floor(chance() * fair.length)]
}
