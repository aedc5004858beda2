import type { ReactElement } from 'react'
import type { FamilyName } from '../../learning/lines/families'
import type { CanDo } from '../../learning/report/canDo'
import { LinePicture } from '../../practice/line/LinePicture'
import { useCornerText } from '../../text/cornerText'
import { LetterLink } from './LetterLink'

function Lines({ title, families }: { title: string; families: readonly FamilyName[] }): ReactElement | null {
  const text = useCornerText().progress.canDo
  if (families.length === 0) return null
  return (
    <>
      <h3>{title}</h3>
      <ul className="progress-lines">
        {families.map((family) => (
          <li key={family}>
            <LinePicture about={family} />
            {text.lines[family]}
          </li>
        ))}
      </ul>
    </>
  )
}

export function CanDoNow({ hand, held, trying, traced }: CanDo): ReactElement {
  const text = useCornerText().progress.canDo
  return (
    <section className="form-card" data-testid="can-do" data-hand={hand}>
      <h2>{text.title}</h2>
      <p>{text.now[hand]}</p>
      <Lines title={text.held} families={held} />
      <Lines title={text.trying} families={trying} />
      {traced.length > 0 && (
        <>
          <h3>{text.traced}</h3>
          <div className="progress-weak progress-traced">
            {traced.map((kana) => (
              <LetterLink key={kana} kana={kana} />
            ))}
          </div>
        </>
      )}
      <p className="form-hint">{text.next[hand]}</p>
    </section>
  )
}
