import { useEffect, useState, type ReactElement } from 'react'
import { useCornerText } from '../../text/cornerText'
import { NOTICES } from './credits'

/** `null` if they cannot be had. Some hosts answer with the app's page in place of a missing file. */
async function fetchNotices(): Promise<string | null> {
  const response = await fetch(NOTICES)
  return response.ok && !response.headers.get('content-type')?.includes('html') ? response.text() : null
}

/** Shown here, since a link to the file would leave an installed app with no way back. */
export function LicenceTexts(): ReactElement {
  const text = useCornerText().about
  const [notices, setNotices] = useState<string | null>('')
  useEffect(() => void fetchNotices().then(setNotices, () => setNotices(null)), [])
  if (notices === null) return <p className="form-note">{text.noLicences}</p>
  return (
    <pre className="about-licences" lang="en">
      {notices}
    </pre>
  )
}
