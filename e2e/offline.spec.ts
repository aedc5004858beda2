import { readFileSync } from 'node:fs'
import type { ServerResponse } from 'node:http'
import { expect } from '@playwright/test'
import { writeLetter } from './support/board'
import { listenToClips } from './support/clips'
import { passGate } from './support/gate'
import { Hand } from './support/hand'
import {
  differingFrom,
  dropped,
  goTo,
  install,
  savedFiles,
  savedFilesIn,
  savedForOffline,
  sending,
  test,
} from './support/site'

const MOST_REQUESTS = 150

test('after one visit to a sub-path, in few requests, all of it works offline', async ({ page, site }) => {
  const clips = await listenToClips(page)
  await install(page, site)
  console.log(`A first visit and its install: ${site.requests.length} requests`)
  expect(site.requests.length).toBeLessThanOrEqual(MOST_REQUESTS)
  expect(site.requests.filter((path) => !path.startsWith(new URL(site.url).pathname))).toEqual([])

  site.shut()
  await page.reload()
  await savedForOffline(page)
  expect(await differingFrom(page, 'dist')).toEqual([])
  expect(await page.evaluate(async () => (await document.fonts.load('1em "Klee One"', 'あ')).length)).toBe(1)
  await expect(page.getByTestId('to-garden').locator('img').first()).not.toHaveJSProperty('naturalWidth', 0)

  await page.goto(`${site.url}?from=a-link#/garden`)
  await expect(page.getByTestId('back')).toBeVisible()
  await goTo(page, '/parents')
  await passGate(page)
  await expect(page.getByTestId('parents')).toBeVisible()
  await goTo(page, '/trace/く')
  await (await Hand.on(page)).tap(page.getByTestId('speak'))
  await expect.poll(async () => (await clips()).length).toBeGreaterThan(0)
  await writeLetter(page)
})

test('she sees, hears and writes while no pack has come', async ({ page, site }) => {
  const clips = await listenToClips(page)
  const held = site.spoil(/packs\//, () => {})
  await page.goto(site.url)
  await expect.poll(held).toBeGreaterThan(0)
  await goTo(page, '/trace/く')
  await expect(page.locator('.easel-picture')).not.toHaveJSProperty('naturalWidth', 0)
  await (await Hand.on(page)).tap(page.getByTestId('speak'))
  await expect.poll(async () => (await clips()).length).toBeGreaterThan(0)
  await writeLetter(page)
})

test('whatever a host does wrong, the save ends whole with nobody touching the app', async ({
  page,
  site,
}) => {
  const index = readFileSync('dist/index.html', 'utf8')
  const answering =
    (status: number, headers = {}) =>
    (response: ServerResponse) =>
      response.writeHead(status, headers).end()
  const times: number[] = []
  const met = [
    site.spoil(/sw\.js/, answering(503), 1),
    // More often than the worker tries, so that the page must begin again.
    site.spoil(/packs\/clips-1-/, answering(503), 5),
    site.spoil(/packs\/clips-2-/, dropped, 2),
    site.spoil(/packs\/clips-3-/, (response) => response.write('cut short', () => response.destroy()), 1),
    site.spoil(
      /packs\/clips-4-/,
      (response) => (times.push(Date.now()), answering(429, { 'Retry-After': '3' })(response)),
      2,
    ),
    site.spoil(/packs\/pictures-1-/, sending(index), 1),
    site.spoil(/assets\/Chart-.*js/, sending(index), 1),
    site.spoil(
      /index\.html/,
      sending(index.replace('</body>', '<script src="/counter.js"></script></body>')),
      1,
    ),
  ]
  await page.goto(site.url)
  await expect(page.getByTestId('offline')).toHaveText('Not saved for offline')
  await savedForOffline(page)
  expect(met.map((count) => count())).toEqual([1, 5, 2, 1, 2, 1, 1, 1])
  expect(times[1]! - times[0]!, 'the wait that the host asked for').toBeGreaterThanOrEqual(2900)
  site.shut()
  expect(await differingFrom(page, 'dist')).toEqual([])
})

test('files that another site took from the cache are fetched again', async ({ page, site }) => {
  await install(page, site)
  await page.evaluate(async () => {
    const [name] = await caches.keys()
    await caches.delete(name!)
    await caches.open(name!)
  })
  await page.reload()
  await expect.poll(() => savedFiles(page)).toEqual(savedFilesIn('dist').sort())
})
