import type { ReactElement } from 'react'
import { Icon } from '../ui/Icon'
import { useText } from '../text/language'
import { useInstall, type Offline } from './installState'
import './OfflineBadge.css'

const en: Record<Offline, string> = {
  saving: 'Saving for offline…',
  ready: 'Works offline',
  failed: 'Not saved for offline',
  insecure: 'Needs the network',
  unsupported: 'Needs the network',
}
const ja: typeof en = {
  saving: 'オフライン用に保存中…',
  ready: 'オフラインOK',
  failed: 'オフライン用は未保存',
  insecure: 'ネット接続が必要',
  unsupported: 'ネット接続が必要',
}

/** Tells the parent whether the app would open with the network off. */
export function OfflineBadge(): ReactElement {
  const { offline } = useInstall()
  const text = useText({ en, ja })
  return (
    <p className="offline-badge" role="status" data-testid="offline" data-state={offline}>
      {offline === 'ready' && <Icon name="done" />}
      {text[offline]}
    </p>
  )
}
