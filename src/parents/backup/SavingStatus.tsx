import type { ReactElement } from 'react'
import { useStorageHealth } from '../../storage/health/health'
import { Icon } from '../../ui/buttons/Icon'
import { useCornerText } from '../../text/cornerText'

export function SavingStatus(): ReactElement {
  const text = useCornerText().savingStatus
  const { progress, ink, persistent } = useStorageHealth()
  const checks = [
    [!progress, text.progress(!progress)],
    [!ink, text.ink(!ink)],
  ] as const
  return (
    <section className="form-card" data-testid="saving-status">
      <h2>{text.title}</h2>
      <ul className="backup-list">
        {checks.map(([works, words]) => (
          <li key={words} className={works ? 'backup-works' : 'backup-fails'}>
            <Icon name={works ? 'done' : 'close'} />
            <span className="backup-words">{words}</span>
          </li>
        ))}
      </ul>
      <p>{persistent ? text.persistent : text.evictable}</p>
      <p className="form-hint">{text.apart}</p>
    </section>
  )
}
