import type { ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import type { Step } from '../../learning/child'
import { JustWritten } from '../../ui/letters/JustWritten'

interface Props {
  letters: readonly string[]
  /** Her ink for the letters written so far. */
  inks: readonly Ink[]
  at: number
  steps: readonly Step[]
}

/** The word in small squares. A letter that she is to write from memory stays blank, or she could copy it. */
export function WordStrip({ letters, inks, at, steps }: Props): ReactElement {
  return (
    <div className="word-strip" data-testid="word-strip" data-word={letters.join('')} aria-hidden="true">
      {letters.map((kana, index) => {
        const ink = inks[index]
        return (
          <div key={index} className={index === at ? 'word-square word-square-due' : 'word-square'}>
            {ink ? (
              <JustWritten kana={kana} ink={ink} weight={8} />
            ) : (
              <svg viewBox="0 0 10 10">
                <text x="5" y="8" fontSize="8" textAnchor="middle" fill="var(--text-soft)">
                  {steps[index] !== 5 && kana}
                </text>
              </svg>
            )}
          </div>
        )
      })}
    </div>
  )
}
