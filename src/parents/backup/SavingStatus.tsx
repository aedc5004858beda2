import type { ReactElement } from 'react'
import { keepingOn } from '../../install/keeping'
import { useDevice } from '../../install/way'
import { useStorageHealth } from '../../storage/health/health'
import { Icon } from '../../ui/buttons/Icon'
import { useCornerText } from '../../text/cornerText'
import { PageLink } from '../PageLink'

export function SavingStatus(): ReactElement {
  const { savingStatus: text, install } = useCornerText()
  const { progress, ink, persistent } = useStorageHealth()
  const keeping = keepingOn(useDevice(), persistent)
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
      <p className={keeping === 'onlyInstalled' ? 'form-note' : undefined}>
        {text[keeping]} {keeping === 'onlyInstalled' && <PageLink page="install">{install.home}</PageLink>}
      </p>
      <p className="form-hint">{text.apart}</p>
    </section>
  )
}
