import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { CREDITS } from './credits'

/** Each is part of a credited project, under that project's licence. */
const PART_OF: Record<string, string> = { 'react-dom': 'react' }

test('every package that the app imports is credited', () => {
  const imported = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file) && !/\.test\.|testing/.test(file))
    .flatMap((file) => [...readFileSync(`src/${file}`, 'utf8').matchAll(/(?:from |import\()'([@\w][\w-]*)/g)])
    .map(([, name]) => PART_OF[name!] ?? name)
  expect(imported).toContain('react')
  expect(imported.filter((name) => !CREDITS.some(({ npm }) => npm === name))).toEqual([])
})

test('each credit gives the licence that its package declares', () => {
  for (const { npm, licence } of CREDITS.filter(({ npm }) => npm)) {
    expect(JSON.parse(readFileSync(`node_modules/${npm}/package.json`, 'utf8')).license, npm).toBe(licence)
  }
})

test('CREDITS.md names each work with its author and licence', () => {
  const rows = readFileSync('CREDITS.md', 'utf8').split('\n')
  const missing = CREDITS.filter(
    ({ work, by, licence }) => !rows.some((row) => [work, by, licence].every((part) => row.includes(part))),
  )
  expect(missing).toEqual([])
})
