import type { TypedProblem } from '../words/typed'
import type { CornerText } from '../text/cornerText'

const LONGEST_QUOTE = 30

/** What was typed may be a whole page, pasted by mistake. */
export function shortened(text: string): string {
  const letters = [...text]
  return letters.length > LONGEST_QUOTE ? `${letters.slice(0, LONGEST_QUOTE).join('')}…` : text
}

/** Why a typed name or word cannot be written as it stands. */
export function problemText(problem: TypedProblem, text: CornerText['words']): string {
  return problem.kind === 'tooLong'
    ? text.tooLong(problem.length)
    : text[problem.kind](shortened(problem.letters.join(' ')))
}
