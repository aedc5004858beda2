import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect, type Page } from '@playwright/test'
import { afterAYear } from './support/seed'
import { test } from './support/test'

const FIRST_SCREEN_BYTES = 150_000
const PRECACHE_BYTES = 10_000_000
const TEXT = /\.(js|css|html|svg|txt|json|webmanifest)$/

/** The bytes that a host sends for these addresses, if it gzips text. */
function bytesOf(urls: readonly string[]): number {
  return [...new Set(urls.map((url) => decodeURIComponent(new URL(url).pathname)))].reduce((sum, path) => {
    const content = readFileSync(`dist${path}`)
    return sum + (TEXT.test(path) ? gzipSync(content) : content).length
  }, 0)
}

const report = (what: string, bytes: number) => console.log(`${what}: ${(bytes / 1000).toFixed(1)} kB`)

/** Of the scripts that the screen asks for before `selector` is in the page. */
async function scriptBytesOf(page: Page, path: string, selector: string): Promise<number> {
  await page.addInitScript((wanted) => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector(wanted)) return
      performance.mark('first screen')
      observer.disconnect()
    }).observe(document, { childList: true, subtree: true })
  }, selector)
  await page.goto(`./#${path}`, { waitUntil: 'networkidle' })
  await expect(page.locator(selector).first()).toBeVisible()
  const { before, all } = await page.evaluate(() => {
    const shownAt = performance.getEntriesByName('first screen')[0]!.startTime
    const scripts = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js'))
    const names = (entries: PerformanceEntry[]) => entries.map(({ name }) => name)
    return { before: names(scripts.filter(({ startTime }) => startTime <= shownAt)), all: names(scripts) }
  })
  expect(before).not.toEqual([])
  const inline = gzipSync((await page.locator('script:not([src])').allTextContents()).join('')).length
  report(`JavaScript before #${path} is shown`, inline + bytesOf(before))
  report('  with what it then loads', inline + bytesOf(all))
  return inline + bytesOf(before)
}

for (const [screen, path, selector] of [
  ['home', '/', 'main button'],
  ['a board', '/trace/あ', '[data-testid=board]'],
] as const) {
  test(`JavaScript before ${screen} is under 150 kB gzipped`, async ({ page }) => {
    expect(await scriptBytesOf(page, path, selector)).toBeLessThan(FIRST_SCREEN_BYTES)
  })

  test(`and so it is before ${screen} after a year`, async ({ page }) => {
    await afterAYear(page)
    expect(await scriptBytesOf(page, path, selector)).toBeLessThan(FIRST_SCREEN_BYTES)
    if (screen === 'home') await expect(page.getByTestId('home-visitor')).toBeVisible()
  })
}

test.describe(() => {
  test.use({ serviceWorkers: 'allow' })

  test('all that is kept for offline use is under 10 MB as sent', async ({ page }) => {
    await page.goto('./')
    const urls = await page.evaluate(async () => {
      await navigator.serviceWorker.ready
      const requests = (await caches.keys()).map(async (name) => (await caches.open(name)).keys())
      return (await Promise.all(requests)).flat().map(({ url }) => url)
    })
    report(`Precached, in ${urls.length} files`, bytesOf(urls))
    expect(urls).toContainEqual(expect.stringContaining('index.html'))
    expect(bytesOf(urls)).toBeLessThan(PRECACHE_BYTES)
  })
})
