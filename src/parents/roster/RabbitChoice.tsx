import { useId, type ReactElement } from 'react'
import type { PlannedPupil } from '../../learning/family/planClass'
import { useCornerText } from '../../text/cornerText'

interface Props {
  rows: readonly PlannedPupil[]
  /** A row's key, or empty for none. */
  picked: string
  onPick: (key: string) => void
}

/** Offers the work of a rabbit who has already played to one child of the class. */
export function RabbitChoice({ rows, picked, onPick }: Props): ReactElement {
  const text = useCornerText().roster
  const id = useId()
  return (
    <div className="form-note">
      <label className="form-label" htmlFor={id}>
        {text.rabbit}
      </label>
      <select id={id} className="form-input" value={picked} onChange={(event) => onPick(event.target.value)}>
        <option value="">{text.nobodyHere}</option>
        {rows.map(({ key, pupil }) => (
          <option key={key} value={key} translate="no">
            {pupil.name}
          </option>
        ))}
      </select>
      <p className="form-hint">{text.rabbitHint}</p>
    </div>
  )
}
