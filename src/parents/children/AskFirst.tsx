import { useId, useRef, useState, type ReactElement } from 'react'
import { useCornerText } from '../../text/cornerText'

interface Props {
  label: string
  question: string
  yes: string
  onYes: () => void
}

/** A button that destroys something only after a question, which appears below it, away from a double tap. */
export function AskFirst({ label, question, yes, onYes }: Props): ReactElement {
  const { cancel } = useCornerText().children
  const [asking, setAsking] = useState(false)
  const opener = useRef<HTMLButtonElement>(null)
  const id = useId()
  function close(): void {
    setAsking(false)
    opener.current?.focus()
  }
  return (
    <>
      <button
        ref={opener}
        type="button"
        className="form-button"
        aria-expanded={asking}
        onClick={() => setAsking(true)}
      >
        {label}
      </button>
      {asking && (
        <div className="form-note" role="alertdialog" aria-labelledby={id}>
          <p id={id}>{question}</p>
          <div className="form-row">
            <button type="button" className="form-button" autoFocus onClick={close}>
              {cancel}
            </button>
            <button type="button" className="form-button form-danger" onClick={onYes}>
              {yes}
            </button>
          </div>
        </div>
      )}
    </>
  )
}
