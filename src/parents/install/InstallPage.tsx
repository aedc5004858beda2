import type { ReactElement } from 'react'
import { useCornerText } from '../../text/cornerText'
import { InstallSteps } from '../../install/InstallSteps'
import { OfflineBadge } from '../../install/OfflineBadge'
import { useInstall } from '../../install/installState'

export function InstallPage(): ReactElement {
  const text = useCornerText().install
  const { offline } = useInstall()
  return (
    <>
      <section className="form-card">
        <h2>{text.home}</h2>
        <InstallSteps />
      </section>
      <section className="form-card">
        <h2>{text.offline}</h2>
        <OfflineBadge />
        <p>{text.states[offline]}</p>
      </section>
      <section className="form-card">
        <h2>{text.lock}</h2>
        <ol>
          {text.lockSteps.map((step) => (
            <li key={step}>{step}</li>
          ))}
        </ol>
      </section>
    </>
  )
}
