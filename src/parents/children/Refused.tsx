import type { ReactElement } from 'react'
import type { Refusal } from '../../storage/children/children'
import { useText } from '../../text/language'
import { CHILDREN_TEXT } from './childrenText'

export function Refused({ refusal }: { refusal: Refusal | null }): ReactElement | null {
  const { refusals } = useText(CHILDREN_TEXT)
  // Nothing on these pages adds own words.
  if (refusal === null || refusal === 'tooManyOwnWords') return null
  return (
    <p className="form-error" role="alert">
      {refusals[refusal]}
    </p>
  )
}
