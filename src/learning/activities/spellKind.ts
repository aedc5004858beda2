import type { Child, Step } from '../child'
import { lowestFirst } from '../lists'
import { isKnown, recordStage, stepFor } from '../progress'
import type { PlayKind, SpellTask } from './activityKind'
import { isPictured, wordsInReach } from './material'
import { wordKind } from './wordKind'

/** In a square there is no room for a model, so a letter that she still copies has its faint guide. */
function stepInSquare(child: Child, kana: string): Step {
  const step = stepFor(child, kana)
  return step === 4 ? 3 : step
}

const guidesIn = (child: Child, text: string): number =>
  [...text].filter((kana) => stepFor(child, kana) < 5).length

/** She writes a word with no letter dictated. A lesson takes one that she has built, of letters that need no guide. */
export const spellKind: PlayKind<SpellTask> = {
  offers(child, context) {
    const stageOf = (text: string) => child.words[text]?.stage
    const hasShakyLetter = (text: string) => [...text].some((kana) => !isKnown(child, kana))
    const words = lowestFirst(
      wordsInReach(child, context),
      (text) =>
        2 * guidesIn(child, text) -
        (stageOf(text) === 'built' ? 1 : 0) -
        (hasShakyLetter(text) ? 1 : 0) +
        context.chance(),
    )
    return context.venue === 'lesson'
      ? words.filter((text) => stageOf(text) && guidesIn(child, text) === 0)
      : words
  },
  suits: isPictured,
  tasks: (child, text) => [...text].map((kana) => ({ type: 'spell', kana, step: stepInSquare(child, kana) })),
  record(child, text, answer, today) {
    const written = wordKind.record(child, text, answer, today)
    const isAlone = answer.task === text.length - 1 && answer.outcome === 'unaided'
    return isAlone ? recordStage(written, text, 'spelt') : written
  },
  turns: (text) => text.length * 0.8,
}
