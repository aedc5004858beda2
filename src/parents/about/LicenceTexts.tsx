import type { ReactElement } from 'preact/compat'
import texts from './generated/licences.txt?raw'

export function LicenceTexts(): ReactElement {
  return (
    <pre className="about-licences" lang="en">
      {texts}
    </pre>
  )
}
