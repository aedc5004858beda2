import type { ComponentProps, ReactElement } from 'react'
import { shareFile, type ShareResult } from '../../storage/shareFile'
import { Icon } from '../buttons/Icon'

interface Props extends ComponentProps<'button'> {
  /** Made beforehand, since the share sheet opens only straight after a tap. */
  file: File | undefined
  onResult: (result: ShareResult, file: File) => void
}

/** A plain button, because Safari is sure to count a click as the tap that sharing needs. */
export function ShareButton({ file, onResult, children, ...rest }: Props): ReactElement {
  return (
    <button
      {...rest}
      type="button"
      className="form-button form-primary"
      disabled={!file}
      onClick={async () => file && onResult(await shareFile(file), file)}
    >
      <Icon name="share" />
      {children}
    </button>
  )
}
