import type { ReactElement } from 'react'
import type { Tipping } from '../../learning/tips'
import { Practice, type PracticeProps } from '../letter/Practice'
import { useCoach } from './useCoach'

/** `Practice` for a letter that may have no guide. */
export function CoachedPractice({ tipping, ...props }: PracticeProps & { tipping: Tipping }): ReactElement {
  return <Practice {...props} coach={useCoach(props.kana, tipping)} />
}
