import { entryOf, type Script } from '../kana/chart'
import type { ScriptName } from '../kana/scripts/entry'
import type { Language } from './languages'

export function scriptName(script: Script, language: Language): ScriptName {
  const { names } = entryOf(script)
  return names[language] ?? names.en
}
