import { memo, type CSSProperties, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { lettersInRow } from '../../garden/bounds'
import { lettersIn } from '../../kana/chart'
import { InkView } from '../../ui/InkView'
import { spellingOf } from '../../words/word'

const SMALL_INK_WEIGHT = 9

/** A word in her own hand, or in the school font if her ink is gone. Its parent sets `--label-width`. */
export const Label = memo(function Label({
  text,
  ink,
}: {
  text: string
  ink: readonly Ink[] | undefined
}): ReactElement {
  const letters = lettersIn(spellingOf(text))
  return (
    <span
      className="thing-letters"
      style={{ '--letters': lettersInRow(text) } as CSSProperties}
      aria-hidden="true"
    >
      {letters.map((letter, index) => {
        const strokes = ink?.length === letters.length ? ink[index] : undefined
        return strokes?.length ? (
          <InkView key={index} ink={strokes} weight={SMALL_INK_WEIGHT} />
        ) : (
          <span key={index}>{letter}</span>
        )
      })}
    </span>
  )
})
