import type { Child, Day } from '../learning/child'
import { isMadeUp } from '../learning/madeUp'
import { recordFacing } from '../learning/mirrored'
import { recordStage, recordWord } from '../learning/progress'
import type { Figure } from '../stage/figure'
import { answers, riddleOf } from '../words/riddles'
import { wordOf } from '../words/words'
import type { Message } from './understand'

/** The things that she wrote in their usual spelling with no guide. One spelt by ear is told from her writings. */
export const speltIn = ({ parts }: Message, helped: boolean): string[] =>
  parts.flatMap((part) => ('thing' in part && !helped && part.written === part.usual ? [part.thing] : []))

/** The things go into her garden, where a word that she made up already stands. One may answer the visitor's riddle. */
export function recordFigures(
  child: Child,
  figures: readonly Figure[],
  spelt: readonly string[],
  today: Day,
): Child {
  return figures.reduce((she, figure) => {
    if (isMadeUp(she, figure.thing)) return she
    const written = recordWord(answering(she, figure), figure.thing, today)
    return spelt.includes(figure.thing) ? recordStage(written, figure.thing, 'spelt') : written
  }, child)
}

/** Each mirrored letter counts on that letter's page, and each one the right way round helps her outgrow it. */
export const recordFacings = (child: Child, { written, mirrored }: Message, helped: boolean): Child =>
  mirrored.reduce(
    (she, isMirrored, at) =>
      helped && !isMirrored ? she : recordFacing(she, written.charAt(at), isMirrored),
    child,
  )

function answering(child: Child, { thing, look }: Figure): Child {
  const { wish } = child
  const riddle = wish && !wish.granted ? riddleOf(wish.riddle) : undefined
  return wish && riddle && answers(riddle, thing, look) ? { ...child, wish: { ...wish, word: thing } } : child
}

/** Her name, her family's words, and whatever else she has written that has no picture. */
export const wordsOfHerOwn = ({ settings, ownWords, words }: Child): string[] =>
  [settings.kanaName, ...ownWords.map(({ text }) => text), ...Object.keys(words)].filter(
    (text) => text !== '' && !wordOf(text),
  )

/** Among thousands of made-up words, any nonsense would be a slip of the pen away from one. */
const FRESH_IN_MIND = 120

/** Of the words that she has drawn, the latest first, those that she may mean by this text. */
export const drawnInMind = (drawn: readonly string[], text: string): string[] =>
  drawn.filter((word, at) => at < FRESH_IN_MIND || text.includes(word))
