import { useEffect, type ReactElement } from 'react'
import { hasMadeUpAllSheCan } from '../../paper/record'
import { checkSaving } from '../../storage/health/checkSaving'
import { useChildren } from '../../storage/children/children'
import { acknowledgeDamage } from '../../storage/health/damage'
import { useStorageHealth } from '../../storage/health/health'
import { Button } from '../../ui/buttons/Button'
import { childName } from '../childName'
import { useLanguage } from '../../text/language'
import { useCornerText } from '../../text/cornerText'
import { useAtLimit } from './useAtLimit'
import './backup.css'

/** Shows nothing while all is being saved, and there is room for more. */
export function StorageWarnings(): ReactElement | null {
  const text = useCornerText().storageWarnings
  const language = useLanguage()
  const { progress, ink, damaged } = useStorageHealth()
  const children = useChildren()
  const full = useAtLimit()
  const namesOf = (ids: readonly string[]) =>
    children.filter(({ id }) => ids.includes(id)).map(({ settings }) => childName(settings, language))
  const madeUp = children.filter(hasMadeUpAllSheCan).map(({ id }) => id)
  useEffect(() => void checkSaving(), [])
  const warnings = [
    progress && text.progress[progress],
    // Each is full for a reason of its own.
    ink && (ink !== progress || ink === 'full') && text.ink[ink],
    full.card.length > 0 && text.cards(namesOf(full.card)),
    full.word.length > 0 && text.wordInk(namesOf(full.word)),
    full.writing.length > 0 && text.writings(namesOf(full.writing)),
    full.drawing.length > 0 && text.drawings(namesOf(full.drawing)),
    madeUp.length > 0 && text.madeUp(namesOf(madeUp)),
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
