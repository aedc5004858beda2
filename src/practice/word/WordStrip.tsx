import type { ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import type { Child } from '../../learning/child'
import { stepFor } from '../../learning/progress'
import { JustWritten } from '../../ui/letters/JustWritten'

interface Props {
  letters: readonly string[]
  /** Her ink for the letters written so far. */
  inks: readonly Ink[]
  at: number
  child: Child
}

/** The word in small squares. A letter that she is to write from memory stays blank, or she could copy it. */
export function WordStrip({ letters, inks, at, child }: Props): ReactElement {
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
                  {stepFor(child, kana) < 5 && kana}
                </text>
              </svg>
            )}
          </div>
        )
      })}
    </div>
  )
}
