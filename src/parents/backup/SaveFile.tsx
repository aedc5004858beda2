import { useState, type ReactElement } from 'react'
import { downloadFile, mayDownloadInstead, shareFile, type ShareResult } from '../../storage/shareFile'
import { Icon } from '../../ui/Icon'
import { useCornerText } from '../../text/cornerText'

interface Props {
  /** Made beforehand, since the share sheet opens only straight after a tap. */
  file: File | undefined
  label: string
  /** Tells one such button from the next, for a screen reader. */
  name?: string
  testId: string
  onSaved: (file: File) => void
}

/** Plain buttons, because Safari is sure to count a click as the tap that sharing needs. */
export function SaveFile({ file, label, name, testId, onSaved }: Props): ReactElement {
  const text = useCornerText().saveFile
  const [failed, setFailed] = useState(false)

  function note(sent: File, result: ShareResult): void {
    setFailed(result === 'failed')
    if (result === 'shared' || result === 'downloaded') onSaved(sent)
  }

  return (
    <>
      <button
        type="button"
        className="form-button form-primary"
        data-testid={testId}
        aria-label={name && `${label}: ${name}`}
        disabled={!file}
        onClick={async () => file && note(file, await shareFile(file))}
      >
        <Icon name="share" />
        {label}
      </button>
      {file && mayDownloadInstead(file) && (
        <button type="button" className="form-button" onClick={() => note(file, downloadFile(file))}>
          {text.download}
        </button>
      )}
      {failed && (
        <p className="form-error" role="alert">
          {text.notShared}
        </p>
      )}
    </>
  )
}
