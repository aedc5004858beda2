import { readdirSync, readFileSync } from 'node:fs'
import { build } from 'vite'
import { beforeAll, expect, test } from 'vitest'
import { notices, packagesIn } from '../../../scripts/build/notices'
import { pictureSvg } from '../../../scripts/data/pictures'
import config from '../../../vite.config'
import { about } from '../../text/en/about'
import { CREDITS, NOTICES } from './credits'

/** Each is part of a credited project, under that project's licence. */
const PART_OF: Record<string, string> = { 'react-dom': 'react', scheduler: 'react' }

async function filesOf(input: string) {
  const built = await build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    plugins: [notices()],
    build: { ...config.build, write: false, minify: false, rolldownOptions: { input } },
  })
  return [built].flat().flatMap((result) => ('output' in result ? result.output : []))
}

let held: string[]
let shipped: string

beforeAll(async () => {
  const app = await filesOf('index.html')
  held = packagesIn([...app, ...(await filesOf('src/app/worker/sw.ts'))])
  shipped = String(app.find(({ fileName }) => fileName === NOTICES)?.source)
}, 60_000)

test('the libraries that are credited are just those in the built app and its worker', () => {
  const credited = CREDITS.filter(({ use }) => use === 'library').map(({ npm }) => npm)
  expect([...new Set(held.map((name) => PART_OF[name] ?? name))].sort()).toEqual(credited.sort())
})

test('the build ships a notice for each, and for those that are built into WanaKana', () => {
  expect(held.filter((name) => !shipped.includes(`\n${name} (`))).toEqual([])
  expect(CREDITS.filter(({ by }) => !shipped.includes(by))).toEqual([])
  expect(shipped).toMatch(/memoize-one \(MIT\)\s+MIT License\s+Copyright \(c\) 2019 Alexander Reardon/)
  expect(shipped).toMatch(/dequal \(MIT\)\s+The MIT License \(MIT\)\s+Copyright \(c\) Luke Edwards/)
})

test('as many of Noto’s pictures are changed as the app says, and each file says so', () => {
  const changed = readdirSync('scripts/data/drawings').filter((file) =>
    readFileSync(`scripts/data/drawings/${file}`, 'utf8').includes('noto:'),
  )
  expect([changed.length, about.uses.pictures]).toEqual([12, expect.stringContaining('Twelve were changed')])
  for (const file of changed)
    expect(pictureSvg(file.replace('.svg', '')), file).toMatch(/Noto Emoji.*Changed/)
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
