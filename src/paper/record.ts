import type { Child, Day } from '../learning/child'
import { recordStage, recordWord } from '../learning/progress'
import type { Figure } from '../stage/figure'
import { answers, riddleOf } from '../words/riddles'
import { wordOf } from '../words/words'
import { MAX_DRAWINGS } from './limits'

/** The things go into her garden. One of them may answer the visitor's riddle. */
export function recordFigures(child: Child, figures: readonly Figure[], helped: boolean, today: Day): Child {
  return figures.reduce((she, figure) => {
    const written = recordWord(answering(she, figure), figure.thing, today)
    return helped ? written : recordStage(written, figure.thing, 'spelt')
  }, child)
}

function answering(child: Child, { thing, look }: Figure): Child {
  const { wish } = child
  const riddle = wish && !wish.granted ? riddleOf(wish.riddle) : undefined
  return wish && riddle && answers(riddle, thing, look) ? { ...child, wish: { ...wish, word: thing } } : child
}

/** Her name, her family's words, and whatever else stands in her garden with no picture. */
export const wordsOfHerOwn = ({ settings, ownWords, words }: Child): string[] =>
  [settings.kanaName, ...ownWords.map(({ text }) => text), ...Object.keys(words)].filter(
    (text) => text !== '' && !wordOf(text),
  )

const isGiven = ({ settings, ownWords }: Child, text: string): boolean =>
  text === settings.kanaName || ownWords.some((own) => own.text === text)

/** A word that she made up stays in her garden even if its drawing goes, so these need a bound of their own. */
export const hasMadeUpAllSheCan = (child: Child): boolean =>
  Object.keys(child.words).filter((text) => !wordOf(text) && !isGiven(child, text)).length >= MAX_DRAWINGS

export const hasRoomFor = (child: Child, text: string): boolean =>
  text in child.words || isGiven(child, text) || !hasMadeUpAllSheCan(child)
