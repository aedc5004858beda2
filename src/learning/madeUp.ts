import { wordOf } from '../words/words'
import type { Child } from './child'

/** It is no picture word, and no grown-up gave it to her. Such words grow without end, so her progress takes none. */
export const isMadeUp = ({ settings, ownWords }: Child, text: string): boolean =>
  !wordOf(text) && text !== settings.kanaName && !ownWords.some((own) => own.text === text)

/** Those that her progress holds all the same: from version 2, or once given to her and since taken back. */
export const madeUpIn = (child: Child): string[] =>
  Object.keys(child.words).filter((text) => isMadeUp(child, text))

export const withoutWord = (child: Child, text: string): Child =>
  text in child.words
    ? { ...child, words: Object.fromEntries(Object.entries(child.words).filter(([other]) => other !== text)) }
    : child
