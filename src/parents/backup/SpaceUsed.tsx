import type { ReactElement } from 'react'
import { useChildren } from '../../storage/children/children'
import { ALLOWANCE, WARN_FROM } from '../../storage/limits'
import { useCornerText } from '../../text/cornerText'
import { useLanguage } from '../../text/language'
import { Picture } from '../../ui/pictures/Picture'
import { childName } from '../childName'
import { bytesText } from './bytesText'
import { useSizes } from './useSizes'

export function SpaceUsed(): ReactElement {
  const text = useCornerText().spaceUsed
  const language = useLanguage()
  const sizes = useSizes()
  return (
    <section className="form-card" data-testid="space-used">
      <h2>{text.title}</h2>
      <p>{text.what}</p>
      <ul className="backup-list">
        {useChildren().map(({ id, settings }) => {
          const [size, name] = [sizes[id], childName(settings, language)]
          return (
            <li key={id}>
              <Picture name={settings.animal} />
              <span className="backup-words">
                <strong>{name}</strong>
                <span className="form-hint">
                  {size === undefined ? text.unknown : text.used(bytesText(size), bytesText(ALLOWANCE))}
                </span>
              </span>
              <meter
                className="backup-meter"
                aria-label={name}
                value={(size ?? 0) / ALLOWANCE}
                high={WARN_FROM}
              />
            </li>
          )
        })}
      </ul>
    </section>
  )
}
