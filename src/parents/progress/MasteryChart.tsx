import type { ReactElement } from 'react'
import { CHART, lettersOn } from '../../kana/chart'
import type { Child } from '../../learning/child'
import { stageOf, STAGES } from '../../learning/report/totals'
import { ModelView } from '../../ui/ModelView'
import { useText } from '../../text/language'
import { LetterGrid } from '../letters/LetterGrid'
import { PageLink } from '../PageLink'
import { STAGE_NAMES, stageSign } from './mastery'
import './mastery.css'

const MARKED = Object.values(CHART).flatMap(([, marked]) => lettersOn(marked))

export function StageChart({ child }: { child: Child }): ReactElement {
  const names = useText(STAGE_NAMES)
  return (
    <div className="stage-chart">
      <div>
        <LetterGrid
          child={child}
          marked={MARKED.some((kana) => child.letters[kana])}
          cell={(kana) => {
            const stage = stageOf(child.letters[kana])
            return (
              <PageLink
                page={`progress/${kana}`}
                className={`letter-cell stage-${stage}`}
                aria-label={`${kana}: ${names[stage]}`}
                data-sign={stageSign(stage)}
              >
                <ModelView kana={kana} />
              </PageLink>
            )
          }}
        />
      </div>
      <StageLegend />
    </div>
  )
}

export function StageLegend(): ReactElement {
  const names = useText(STAGE_NAMES)
  return (
    <ul className="stage-legend">
      {STAGES.map((stage) => (
        <li key={stage}>
          <span className={`stage-swatch stage-${stage}`} data-sign={stageSign(stage)} />
          {names[stage]}
        </li>
      ))}
    </ul>
  )
}
