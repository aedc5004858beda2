import { memo, type CSSProperties, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { lettersInRow } from '../../garden/layout/bounds'
import { lettersIn } from '../../kana/chart'
import { HerLetter } from '../../ui/letters/HerLetter'
import { spellingOf } from '../../words/word'

const SMALL_INK_WEIGHT = 9

/** A word in her own hand, with the school font for any letter that cannot be read. Its parent sets `--label-width`. */
export const Label = memo(function Label({
  text,
  ink,
}: {
  text: string
  ink: readonly Ink[] | undefined
}): ReactElement {
  const word = lettersIn(spellingOf(text)).join('')
  return (
    <span
      className="thing-letters"
      style={{ '--letters': lettersInRow(text) } as CSSProperties}
      aria-hidden="true"
    >
      {[...word].map((letter, at) => (
        <HerLetter key={at} {...{ word, at }} inks={ink} weight={SMALL_INK_WEIGHT}>
          <span>{letter}</span>
        </HerLetter>
      ))}
    </span>
  )
})
