import { expect, test } from 'vitest'
import { deviceLanguage } from './language'

test.each([
  [['ja-JP', 'en-US'], 'ja'],
  [['en-GB', 'ja'], 'en'],
  [['pt-BR', 'ja'], 'ja'],
  [['de'], 'en'],
  [[], 'en'],
])('a device set to %j gets %s', (tags, language) => expect(deviceLanguage(tags)).toBe(language))
