import { useState, type ReactElement } from 'react'
import { downloadFile, mayDownloadInstead, type ShareResult } from '../../storage/shareFile'
import { ShareButton } from '../../ui/form/ShareButton'
import { useCornerText } from '../../text/cornerText'

interface Props {
  file: File | undefined
  label: string
  /** Tells one such button from the next, for a screen reader. */
  name?: string
  testId: string
  onSaved: (file: File) => void
}

/** Shares the file, and offers a download too where that works. */
export function SaveFile({ file, label, name, testId, onSaved }: Props): ReactElement {
  const text = useCornerText().saveFile
  const [failed, setFailed] = useState(false)

  function note(result: ShareResult, sent: File): void {
    setFailed(result === 'failed')
    if (result === 'shared' || result === 'downloaded') onSaved(sent)
  }

  return (
    <>
      <ShareButton file={file} data-testid={testId} aria-label={name && `${label}: ${name}`} onResult={note}>
        {label}
      </ShareButton>
      {file && mayDownloadInstead(file) && (
        <button type="button" className="form-button" onClick={() => note(downloadFile(file), file)}>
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
