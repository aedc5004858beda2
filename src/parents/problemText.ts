import type { TypedProblem } from '../words/typed/cleanWord'
import type { CornerText } from '../text/cornerText'

const LONGEST_QUOTE = 30

/** What was typed may be a whole page, pasted by mistake. */
export function shortened(text: string): string {
  const letters = [...text]
  return letters.length > LONGEST_QUOTE ? `${letters.slice(0, LONGEST_QUOTE).join('')}…` : text
}

/** Why a typed name or word cannot be written as it stands. */
export function problemText(problem: TypedProblem, text: CornerText['words']): string {
  if (problem.kind === 'notRomaji') return text.notRomaji
  return problem.kind === 'tooLong'
    ? text.tooLong(problem.length)
    : text[problem.kind](shortened(problem.letters.join(' ')))
}

const MOST_LISTED = 60

/** Several things that were typed, on one line. */
export function listed(texts: readonly string[], text: CornerText['words']): string {
  const more = texts.length - MOST_LISTED
  return texts.slice(0, MOST_LISTED).map(shortened).join(text.comma) + (more > 0 ? text.andMore(more) : '')
}
