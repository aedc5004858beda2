import { setPreferences, usePreferences } from '../storage/preferences'

export type Language = 'en' | 'ja'

/** A page's words in both languages. Declare `en` first, and `ja` as `typeof en`, so that none is missed. */
export type Texts<T> = Readonly<Record<Language, T>>

/** The first of the device's languages that the corner speaks, or else English. */
export function deviceLanguage(tags: readonly string[]): Language {
  const spoken = tags.map((tag) => tag.slice(0, 2).toLowerCase()).find((tag) => tag === 'en' || tag === 'ja')
  return spoken ?? 'en'
}

export const setLanguage = (language: Language): void => setPreferences({ language })

/** Put it in `lang` on anything shown outside the corner's frame: the child's pages are Japanese. */
export const useLanguage = (): Language => usePreferences().language ?? deviceLanguage(navigator.languages)

export const useText = <T>(texts: Texts<T>): T => texts[useLanguage()]
