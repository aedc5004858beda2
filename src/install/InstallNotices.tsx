import type { ReactElement } from 'react'
import { useLanguage } from '../text/language'
import { InstallHint } from './InstallHint'
import { OfflineBadge } from './OfflineBadge'
import './InstallNotices.css'

/** The parent's few words on the home screen. */
export function InstallNotices(): ReactElement {
  return (
    <div className="install-notices" lang={useLanguage()}>
      <OfflineBadge />
      <InstallHint />
    </div>
  )
}
