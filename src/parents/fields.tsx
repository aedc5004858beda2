import { useId, type ComponentProps, type ReactElement } from 'react'

interface ChoiceProps<T> {
  label: string
  options: readonly (readonly [value: T, name: string])[]
  value: T
  hint?: string
  onChange: (value: T) => void
}

/** One of a few, as radio buttons. */
export function Choice<T>({ label, options, value, hint, onChange }: ChoiceProps<T>): ReactElement {
  const id = useId()
  return (
    <fieldset className="form-field" aria-describedby={hint && id}>
      <legend className="form-label">{label}</legend>
      <div className="form-options">
        {options.map(([option, name]) => (
          <label key={String(option)} className={`form-option ${option === value ? 'form-option-on' : ''}`}>
            <input type="radio" name={id} checked={option === value} onChange={() => onChange(option)} />
            {name}
          </label>
        ))}
      </div>
      {hint && (
        <p id={id} className="form-hint">
          {hint}
        </p>
      )}
    </fieldset>
  )
}

interface ToggleProps {
  label: string
  value: boolean
  hint: string
  onChange: (value: boolean) => void
}

export function Toggle({ label, value, hint, onChange }: ToggleProps): ReactElement {
  const id = useId()
  return (
    <div className="form-field">
      <label className={`form-option ${value ? 'form-option-on' : ''}`}>
        <input type="checkbox" checked={value} aria-describedby={id} onChange={() => onChange(!value)} />
        {label}
      </label>
      <p id={id} className="form-hint">
        {hint}
      </p>
    </div>
  )
}

interface TextFieldProps {
  label: string
  value: string
  hint: string
  onChange: (value: string) => void
}

/** The key code of a key that belongs to an input method. */
const IME_KEY = 229

/** For a name or a word, which the device must not "correct". */
export function TextField({ label, value, hint, onChange }: TextFieldProps): ReactElement {
  const id = useId()
  return (
    <div className="form-field">
      <label className="form-label" htmlFor={id}>
        {label}
      </label>
      <input
        id={id}
        className="form-input"
        aria-describedby={`${id}-hint`}
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={(event) => {
          // Safari has ended the composition before it sends the Enter that chose a candidate.
          const composing = event.nativeEvent.isComposing || event.keyCode === IME_KEY
          if (event.key === 'Enter' && composing) event.preventDefault()
        }}
      />
      <p id={`${id}-hint`} className="form-hint">
        {hint}
      </p>
    </div>
  )
}

interface FileChooserProps extends Omit<ComponentProps<'input'>, 'type' | 'onChange'> {
  label: string
  onChoose: (files: readonly File[]) => Promise<void>
}

/** It names no `accept`: an iPad greys out a file that a mail or chat app has renamed. */
export function FileChooser({ label, onChoose, ...rest }: FileChooserProps): ReactElement {
  async function choose(chooser: HTMLInputElement): Promise<void> {
    const files = [...(chooser.files ?? [])]
    if (files.length === 0) return
    await onChoose(files)
    // Otherwise choosing the same file again would fire no change.
    if (chooser.files?.[0] === files[0]) chooser.value = ''
  }
  return (
    <label className="form-chooser">
      <input {...rest} type="file" onChange={(event) => choose(event.target)} />
      <span className="form-button">{label}</span>
    </label>
  )
}
