import { useId, type ReactElement } from 'react'
import { romajiOf } from '../../kana/romaji'
import { useCornerText } from '../../text/cornerText'
import './lists.css'

interface Props {
  label: string
  /** Leaves the label to screen readers, where the row says what this is. */
  quiet?: boolean
  kanaForms: readonly string[]
  picked: string | undefined
  onPick: (kanaForm: string) => void
}

/** The ways to put what was typed into kana, to pick from with a tap. Nothing, if there is no other than the picked. */
export function KanaChoice({ label, quiet, kanaForms, picked, onPick }: Props): ReactElement | null {
  const { showsRomaji } = useCornerText().conventions
  const id = useId()
  if (kanaForms.every((kanaForm) => kanaForm === picked)) return null
  return (
    <fieldset className="form-field lists-kana-choice">
      <legend className={quiet ? 'unseen' : 'form-label'}>{label}</legend>
      <div className="form-options">
        {kanaForms.map((kanaForm) => (
          <label key={kanaForm} className={`form-option ${kanaForm === picked ? 'form-option-on' : ''}`}>
            <input type="radio" name={id} checked={kanaForm === picked} onChange={() => onPick(kanaForm)} />
            <span className="lists-kana" lang="ja">
              {kanaForm}
            </span>
            {showsRomaji && !quiet && <small translate="no">{romajiOf(kanaForm).replace(/、/g, ', ')}</small>}
          </label>
        ))}
      </div>
    </fieldset>
  )
}
