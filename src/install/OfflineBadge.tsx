import type { ReactElement } from 'react'
import { Icon } from '../ui/buttons/Icon'
import { useNoticesText } from '../text/noticesText'
import { useInstall } from './installState'
import './OfflineBadge.css'

/** Tells the parent whether the app would open with the network off. */
export function OfflineBadge(): ReactElement {
  const { offline } = useInstall()
  const text = useNoticesText().offline
  return (
    <p className="offline-badge" role="status" data-testid="offline" data-state={offline}>
      {offline === 'ready' && <Icon name="done" />}
      {text[offline]}
    </p>
  )
}
