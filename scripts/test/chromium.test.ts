import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { afterAll, expect, test } from 'vitest'
import { chromiumPath, quickestPath, whyNoChromium } from './chromium'

const folder = mkdtempSync(join(tmpdir(), 'nazotte-'))
const onPath = join(folder, 'chromium-browser')
writeFileSync(onPath, '')
afterAll(() => rmSync(folder, { recursive: true }))

test("CHROMIUM_PATH comes first, then PATH, then Playwright's own", () => {
  expect(chromiumPath({ CHROMIUM_PATH: 'chosen', PATH: folder })).toBe('chosen')
  expect(chromiumPath({ PATH: folder })).toBe(onPath)
  expect(chromiumPath({ PATH: '' })).toBe(chromium.executablePath())
})

test('the tests take the headless shell if there is one, unless another was chosen', () => {
  expect(quickestPath({ PATH: folder })).toBe(onPath)
  const shell = join(folder, 'chromium-headless-shell')
  writeFileSync(shell, '')
  expect([quickestPath({ PATH: folder }), quickestPath({ PATH: folder, CHROMIUM_PATH: 'chosen' })]).toEqual([
    shell,
    'chosen',
  ])
})

test('a mistyped CHROMIUM_PATH is named rather than passed over', () => {
  expect(whyNoChromium({ PATH: folder })).toBeUndefined()
  expect(whyNoChromium({ PATH: folder, CHROMIUM_PATH: join(folder, 'typo') })).toMatch(
    /^CHROMIUM_PATH is .*typo.*$/,
  )
})
