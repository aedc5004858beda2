import type { ReactElement } from 'react'
import texts from './generated/licences.txt?raw'

export function LicenceTexts(): ReactElement {
  return (
    <pre className="about-licences" lang="en">
      {texts}
    </pre>
  )
}
