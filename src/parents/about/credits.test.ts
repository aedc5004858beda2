import { readFileSync } from 'node:fs'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { CREDITS } from './credits'

/** Each is part of a credited project, under that project's licence. */
const PART_OF: Record<string, string> = { 'react-dom': 'react', scheduler: 'react' }

/** The packages of which some code is left in the bundle. The bundler's own helpers begin with a null. */
async function packagesIn(input: string): Promise<string[]> {
  const built = await build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    build: { write: false, minify: false, modulePreload: { polyfill: false }, rolldownOptions: { input } },
  })
  return [built]
    .flat()
    .flatMap((result) => ('output' in result ? result.output : []))
    .flatMap((file) => (file.type === 'chunk' ? Object.entries(file.modules) : []))
    .filter(([, { renderedLength }]) => renderedLength > 0)
    .flatMap(([id]) => /(?:.*node_modules\/|^\0)((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? [])
    .map((name) => PART_OF[name] ?? name)
}

test('the libraries that are credited are just those in the built app and its worker', async () => {
  const held = new Set([...(await packagesIn('index.html')), ...(await packagesIn('src/app/worker/sw.ts'))])
  const credited = CREDITS.filter(({ use }) => use === 'library').map(({ npm }) => npm)
  expect([...held].sort()).toEqual(credited.sort())
})

test('each credit gives the licence that its package declares', () => {
  for (const { npm, licence } of CREDITS.filter(({ npm }) => npm)) {
    expect(JSON.parse(readFileSync(`node_modules/${npm}/package.json`, 'utf8')).license, npm).toBe(licence)
  }
})

test('CREDITS.md names each work with its author and licence, and no other', () => {
  const rows = readFileSync('CREDITS.md', 'utf8').split('\n')
  const missing = CREDITS.filter(
    ({ work, by, licence }) => !rows.some((row) => [work, by, licence].every((part) => row.includes(part))),
  )
  expect(missing).toEqual([])
  expect(rows.filter((row) => row.startsWith('| ['))).toHaveLength(CREDITS.length)
})
