import { useEffect, type ReactElement } from 'react'
import { checkSaving } from '../../storage/health/checkSaving'
import { useChildren } from '../../storage/children/children'
import { acknowledgeDamage } from '../../storage/health/damage'
import { useStorageHealth } from '../../storage/health/health'
import { ALLOWANCE, WARN_FROM } from '../../storage/limits'
import { Button } from '../../ui/buttons/Button'
import { childName } from '../childName'
import { useLanguage } from '../../text/language'
import { useCornerText } from '../../text/cornerText'
import { useSizes } from './useSizes'
import './backup.css'

/** Shows nothing while all is being saved, and there is room for more. */
export function StorageWarnings(): ReactElement | null {
  const text = useCornerText().storageWarnings
  const language = useLanguage()
  const { progress, ink, damaged } = useStorageHealth()
  const children = useChildren()
  const sizes = useSizes()
  const namesBetween = (least: number, below: number) =>
    children
      .filter(({ id }) => (sizes[id] ?? 0) >= least * ALLOWANCE && (sizes[id] ?? 0) < below * ALLOWANCE)
      .map(({ settings }) => childName(settings, language))
  const [nearlyFull, full] = [namesBetween(WARN_FROM, 1), namesBetween(1, Infinity)]
  useEffect(() => void checkSaving(), [])
  const warnings = [
    progress && text.progress[progress],
    // Each is full for a reason of its own.
    ink && (ink !== progress || ink === 'full') && text.ink[ink],
    full.length > 0 && text.full(full),
    nearlyFull.length > 0 && text.nearlyFull(nearlyFull),
    damaged && text.damaged,
  ].filter((warning) => Array.isArray(warning))
  if (warnings.length === 0) return null
  return (
    <div className="form-error backup-warnings" role="alert" data-testid="storage-warnings">
      {warnings.map(([headline, advice]) => (
        <p key={headline}>
          <strong>{headline}</strong> {advice}
        </p>
      ))}
      {damaged && (
        <Button className="form-button" onPress={acknowledgeDamage}>
          {text.understood}
        </Button>
      )}
    </div>
  )
}
