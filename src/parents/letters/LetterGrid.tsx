import { Fragment, useState, type ReactElement, type ReactNode } from 'react'
import { CHART, type Script } from '../../kana/chart'
import type { Child } from '../../learning/child'
import { scriptsOf } from '../../learning/report/totals'
import { Choice } from '../fields'
import { useCornerText } from '../../text/cornerText'
import './letters.css'

interface Props {
  child: Child
  /** Whether the second page of the chart starts unfolded. */
  marked?: boolean
  cell: (kana: string) => ReactNode
}

/** The chart, from the right as in school, in each script that she has on. */
export function LetterGrid({ child, marked = false, cell }: Props): ReactElement {
  const text = useCornerText().letterGrid
  const scripts = scriptsOf(child)
  const [chosen, setChosen] = useState<Script>('hiragana')
  const script = scripts.includes(chosen) ? chosen : 'hiragana'
  const [plain, rest] = CHART[script].map((page, index) => (
    <div key={index} className="letter-grid">
      {page.flat().map((kana, at) => (
        <Fragment key={kana ?? at}>{kana ? cell(kana) : <span />}</Fragment>
      ))}
    </div>
  ))
  return (
    <>
      {scripts.length > 1 && (
        <Choice
          label={text.script}
          options={scripts.map((each) => [each, text[each]])}
          value={script}
          onChange={setChosen}
        />
      )}
      {plain}
      <details open={marked}>
        <summary>{text.marked}</summary>
        {rest}
      </details>
    </>
  )
}
