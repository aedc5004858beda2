import type { ReactElement } from 'react'
import { Button } from '../buttons/Button'
import { setPreferences } from '../../storage/preferences'
import { gateText } from '../../text/gateText'
import { useLanguage } from '../../text/language'
import { LANGUAGES } from '../../text/languages'
import './form.css'

/** Names the next language in its own words, for someone who cannot read this one. */
export function LanguageSwitch(): ReactElement {
  const language = LANGUAGES[LANGUAGES.indexOf(useLanguage()) + 1] ?? LANGUAGES[0]
  return (
    <Button
      className="form-button"
      lang={language}
      data-testid="language"
      onPress={() => setPreferences({ language })}
    >
      {gateText(language).languageName}
    </Button>
  )
}
