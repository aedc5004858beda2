import { useId, useState, type ComponentProps, type ReactElement } from 'react'
import { useCornerText } from '../../text/cornerText'
import { FileChooser } from '../fields'
import { readListFile, type ListFileFault } from './readListFile'
import './lists.css'

interface Props extends Omit<ComponentProps<'textarea'>, 'value' | 'onChange'> {
  label: string
  hint: string
  value: string
  onChange: (typed: string) => void
  fileTestId: string
}

/** A list to type, paste or take from a file. A file's text goes into the box, where it can be corrected. */
export function ListField({ label, hint, value, onChange, fileTestId, ...rest }: Props): ReactElement {
  const text = useCornerText().listFile
  const id = useId()
  const [refused, setRefused] = useState<{ name: string; fault: ListFileFault } | null>(null)

  async function choose([file]: readonly File[]): Promise<void> {
    if (!file) return
    const read = await readListFile(file)
    setRefused('fault' in read ? { name: file.name, fault: read.fault } : null)
    if ('text' in read) onChange(read.text)
  }

  return (
    <div>
      <label className="form-label" htmlFor={id}>
        {label}
      </label>
      <textarea
        {...rest}
        id={id}
        className="form-input"
        aria-describedby={`${id}-hint`}
        translate="no"
        autoCapitalize="none"
        autoCorrect="off"
        spellCheck={false}
        value={value}
        onChange={(event) => {
          setRefused(null)
          onChange(event.target.value)
        }}
      />
      <p id={`${id}-hint`} className="form-hint">
        {hint}
      </p>
      <FileChooser label={text.choose} data-testid={fileTestId} onChoose={choose} />
      {refused && (
        <p className="form-error lists-problem" role="alert">
          <strong>{refused.name}</strong>
          {text.faults[refused.fault]}
        </p>
      )}
    </div>
  )
}
