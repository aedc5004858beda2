import { useState, type ReactElement } from 'react'
import { Snail } from '../../ui/pictures/Snail'
import { useCornerText } from '../../text/cornerText'
import { CREDITS, licenceAddress } from './credits'
import { LicenceTexts } from './LicenceTexts'
import './AboutPage.css'

export function AboutPage(): ReactElement {
  const text = useCornerText().about
  const [unfolded, setUnfolded] = useState(false)
  return (
    <>
      <section className="form-card about-app">
        <Snail />
        <div>
          <h2>{text.name}</h2>
          <p>{text.purpose}</p>
          <p className="form-hint">{text.version}</p>
        </div>
      </section>
      <section className="form-card">
        <h2>{text.stored}</h2>
        <ul>
          {text.things.map((thing) => (
            <li key={thing}>{thing}</li>
          ))}
        </ul>
        <p>
          <strong>{text.stays}</strong> {text.private}
        </p>
      </section>
      <section className="form-card">
        <h2>{text.credits}</h2>
        <ul className="about-credits">
          {CREDITS.map(({ work, by, licence, address, use }) => (
            <li key={work}>
              <a href={address} target="_blank" rel="noreferrer" lang="en">
                {work}
              </a>
              <span lang="en">
                © {by} ·{' '}
                <a href={licenceAddress(licence)} target="_blank" rel="noreferrer">
                  {licence}
                </a>
              </span>
              <span className="form-hint">{text.uses[use]}</span>
            </li>
          ))}
        </ul>
        <p className="form-hint">{text.written}</p>
        <details onToggle={(event) => setUnfolded(event.currentTarget.open)}>
          <summary>{text.licences}</summary>
          {unfolded && <LicenceTexts />}
        </details>
      </section>
    </>
  )
}
