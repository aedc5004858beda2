import type { ReactElement, ReactNode } from 'react'
import { ALL_SCRIPTS, isPlain, lettersOf } from '../../kana/chart'
import type { Child } from '../../learning/child'
import { isRead } from '../../learning/reading'
import type { FreeLetters } from '../../learning/report/freeLetters'
import { isNeat } from '../../learning/report/shapes'
import { masteryOf, MASTERIES } from '../../learning/report/totals'
import { Icon } from '../../ui/buttons/Icon'
import { ModelView } from '../../ui/letters/ModelView'
import { useCornerText } from '../../text/cornerText'
import { LetterGrid } from '../letters/LetterGrid'
import { PageLink } from '../PageLink'
import { masterySign } from './mastery'
import './mastery.css'

const MARKED = ALL_SCRIPTS.flatMap(lettersOf).filter((kana) => !isPlain(kana))

export function MasteryChart({ child, free }: { child: Child; free: FreeLetters }): ReactElement {
  const { mastery: names, progress: text, shapes } = useCornerText()
  return (
    <div className="mastery-chart">
      <div>
        <LetterGrid
          child={child}
          marked={MARKED.some((kana) => child.letters[kana] ?? free.has(kana))}
          cell={(kana, reading) => {
            const mastery = masteryOf(child, free, kana)
            const reads = isRead(child.letters[kana])
            const neat = isNeat(child, kana)
            return (
              <PageLink
                page={`progress/${kana}`}
                className={`letter-cell mastery-${mastery}`}
                aria-label={`${kana}: ${names[mastery]}${reads ? `, ${text.reads}` : ''}${neat ? `, ${shapes.neat}` : ''}`}
                data-neat={neat}
                data-sign={masterySign(mastery)}
                data-reading={reading}
              >
                <ModelView kana={kana} />
                {reads && <Icon name="show" />}
              </PageLink>
            )
          }}
        />
      </div>
      <MasteryLegend>
        <li>
          <span className="mastery-swatch">
            <Icon name="show" />
          </span>
          {text.reads}
        </li>
        <li>
          <span className="mastery-swatch mastery-neat" />
          {shapes.neat}
        </li>
      </MasteryLegend>
    </div>
  )
}

export function MasteryLegend({ children }: { children?: ReactNode }): ReactElement {
  const names = useCornerText().mastery
  return (
    <ul className="mastery-legend">
      {MASTERIES.map((mastery) => (
        <li key={mastery}>
          <span className={`mastery-swatch mastery-${mastery}`} data-sign={masterySign(mastery)} />
          {names[mastery]}
        </li>
      ))}
      {children}
    </ul>
  )
}
