import type { ReactElement } from 'react'
import { letterKind } from '../../learning/activities/letterKind'
import { useChild } from '../../storage/children/children'
import { CoachedPractice } from '../coach/CoachedPractice'
import type { ActivityProps } from './activityProps'

export function LetterActivity({
  about,
  venue,
  frame,
  onAnswer,
  onInk,
  onNext,
}: ActivityProps): ReactElement {
  const child = useChild()
  const [task] = letterKind.tasks(child, about, venue)
  return (
    <CoachedPractice
      {...frame}
      tipping={venue === 'lesson' ? 'rationed' : 'none'}
      kana={about}
      step={task?.step}
      isNew={!child.introduced.includes(about)}
      onAttempt={(attempt) => onAnswer({ task: 0, attempt })}
      onFinished={({ ink }) => onInk?.([ink])}
      onNext={onNext}
    />
  )
}
