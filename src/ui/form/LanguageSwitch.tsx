import type { ReactElement } from 'react'
import { Button } from '../Button'
import { setLanguage, useLanguage } from '../../text/language'
import './form.css'

const OTHER = { en: { language: 'ja', name: '日本語' }, ja: { language: 'en', name: 'English' } } as const

/** Names the other language in its own words, for someone who cannot read this one. */
export function LanguageSwitch(): ReactElement {
  const { language, name } = OTHER[useLanguage()]
  return (
    <Button
      className="form-button"
      lang={language}
      data-testid="language"
      onPress={() => setLanguage(language)}
    >
      {name}
    </Button>
  )
}
