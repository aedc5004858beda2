import { useState, type ReactElement } from 'react'
import { DamagedSaves } from './DamagedSaves'
import { RestoreBackup } from './RestoreBackup'
import { SaveBackup } from './SaveBackup'
import { SavingStatus } from './SavingStatus'
import { SpaceUsed } from './SpaceUsed'
import './backup.css'

export function BackupPage(): ReactElement {
  const [restoring, setRestoring] = useState(false)
  return (
    <>
      <SaveBackup waiting={restoring} />
      <RestoreBackup restoring={restoring} onRestoring={setRestoring} />
      <DamagedSaves />
      <SpaceUsed />
      <SavingStatus />
    </>
  )
}
