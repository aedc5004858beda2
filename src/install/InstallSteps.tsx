import type { ReactElement } from 'react'
import { useInstallStepsText } from '../text/installStepsText'
import { useInstall } from './installState'
import { StepPicture } from './StepPicture'
import { DRAWINGS, MANUAL_STEPS, type InstallStep } from './manualSteps'
import { useWay } from './way'
import '../ui/form/form.css'
import './InstallSteps.css'

/** What a parent must do to install the app from this browser, or why she cannot. */
export function InstallSteps(): ReactElement {
  const text = useInstallStepsText()
  const steps: Record<InstallStep, { text: string; label?: string }> = text.steps
  const way = useWay()
  const { prompt } = useInstall()

  if (way === 'installed') return <p className="form-success">{text.installed}</p>
  if (way === 'insecure') {
    return (
      <>
        {text.insecure(location.origin).map((paragraph) => (
          <p key={paragraph}>{paragraph}</p>
        ))}
      </>
    )
  }
  return (
    <>
      <p>{text.why}</p>
      {way === 'prompt' ? (
        <button type="button" className="form-button form-primary" onClick={() => prompt?.()}>
          {text.install}
        </button>
      ) : (
        <ol className="install-steps">
          {MANUAL_STEPS[way].map((step) => (
            <li key={step}>
              <StepPicture drawing={DRAWINGS[step]} label={steps[step].label} />
              <p>{steps[step].text}</p>
            </li>
          ))}
        </ol>
      )}
      {['ipad', 'iphone', 'iosBrowser', 'mac'].includes(way) && <p className="form-note">{text.early}</p>}
    </>
  )
}
