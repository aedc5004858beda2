import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { LANGUAGES } from './languages'

const filesOf = (language: string) => readdirSync(`src/text/${language}`)

test('the list names every folder of text, and no other', () => {
  const folders = readdirSync('src/text', { withFileTypes: true }).filter((entry) => entry.isDirectory())
  expect(folders.map(({ name }) => name).sort()).toEqual([...LANGUAGES].sort())
})

// TypeScript checks what is in a file, but cannot see that one is missing.
test.each(LANGUAGES)('%s has the same files as the English', (language) => {
  expect(filesOf(language)).toEqual(filesOf('en'))
})
