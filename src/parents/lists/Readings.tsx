import { useId, type ReactElement } from 'react'
import { romajiOf } from '../../kana/romaji'
import { useCornerText } from '../../text/cornerText'
import './lists.css'

interface Props {
  label: string
  /** Leaves the label to screen readers, where the row says what this is. */
  quiet?: boolean
  readings: readonly string[]
  picked: string | undefined
  onPick: (reading: string) => void
}

/** The ways of reading what was typed, to pick from with a tap. Nothing, if there is no other than the picked. */
export function Readings({ label, quiet, readings, picked, onPick }: Props): ReactElement | null {
  const { showsRomaji } = useCornerText().conventions
  const id = useId()
  if (readings.every((reading) => reading === picked)) return null
  return (
    <fieldset className="form-field lists-readings">
      <legend className={quiet ? 'unseen' : 'form-label'}>{label}</legend>
      <div className="form-options">
        {readings.map((reading) => (
          <label key={reading} className={`form-option ${reading === picked ? 'form-option-on' : ''}`}>
            <input type="radio" name={id} checked={reading === picked} onChange={() => onPick(reading)} />
            <span className="lists-reading" lang="ja">
              {reading}
            </span>
            {showsRomaji && !quiet && <small translate="no">{romajiOf(reading).replace(/、/g, ', ')}</small>}
          </label>
        ))}
      </div>
    </fieldset>
  )
}
