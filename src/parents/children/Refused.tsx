import type { ReactElement } from 'react'
import type { Refusal } from '../../storage/children/children'
import { useCornerText } from '../../text/cornerText'

export function Refused({ refusal }: { refusal: Refusal | null }): ReactElement | null {
  const { refusals } = useCornerText().children
  // Nothing on these pages adds own words.
  if (refusal === null || refusal === 'tooManyOwnWords') return null
  return (
    <p className="form-error" role="alert">
      {refusals[refusal]}
    </p>
  )
}
