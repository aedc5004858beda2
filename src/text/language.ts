import { usePreferences } from '../storage/preferences'
import { LANGUAGES, type Language } from './languages'

/** The first of the device's languages that the corner speaks, or else English. */
export const deviceLanguage = (tags: readonly string[]): Language =>
  tags.flatMap((tag) => LANGUAGES.filter((each) => `${tag}-`.toLowerCase().startsWith(`${each}-`)))[0] ?? 'en'

/** Put it in `lang` on anything shown outside the corner's frame: the child's pages are Japanese. */
export const useLanguage = (): Language =>
  deviceLanguage([usePreferences().language ?? '', ...navigator.languages])
