import type { Child, Day } from '../child'
import { isInFocus } from '../path'
import { typedOf } from './respelt'

export interface FocusWord {
  /** As she writes it. */
  readonly text: string
  readonly typed: string
  readonly from: Day
}

/** The own words that a grown-up asked to come first, while their week lasts and she still has them. */
export function focusWords({ settings, ownWords }: Child, today: Day): FocusWord[] {
  return (settings.focusWords ?? []).flatMap((asked) => {
    const word = ownWords.find((own) => typedOf(own) === asked.typed)
    return word && isInFocus(asked, today) ? [{ ...asked, text: word.text }] : []
  })
}
