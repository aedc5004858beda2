import { readFileSync } from 'node:fs'
import type { Browser, BrowserContext } from '@playwright/test'
import { serveFolder } from '../start/launch'
import { openIpad } from '../test/ipad'
import { buildOf, RELEASES } from '../test/released'
import { comeToRest, SLOWDOWN, slowDown, withBrowser } from './chromium'
import { inTurn, type Measure } from './figures'
import { timeToShow } from './timeToShow'

const [FIRST_RELEASE = ''] = RELEASES
/** Sixty lessons of a simulated child, saved by the first release, so that both builds can open them. */
const SIXTY_DAYS = new URL('sixtyDays.json', import.meta.url)
/** A browser keeps a script's compiled code only once it has run it a few times. */
const UNCOUNTED_ROUNDS = 2

const WAYS: Record<string, [path: string, ...selectors: string[]]> = {
  board: ['#/trace/あ', '[data-testid=board] canvas'],
  home: ['./', '[data-testid=to-lesson]'],
  lesson: ['./', '[data-testid=to-lesson]', '[data-testid=warm-up] canvas'],
}

async function install(browser: Browser, url: string): Promise<BrowserContext> {
  const saved = JSON.parse(readFileSync(SIXTY_DAYS, 'utf8')) as Record<string, string>
  const page = await openIpad(browser, url, { saved, serviceWorkers: 'allow' })
  await page.goto('./')
  await page.evaluate(() => navigator.serviceWorker.ready)
  await page.close()
  await page.context().setOffline(true)
  return page.context()
}

async function timeOn(browser: Browser, device: BrowserContext, way: [string, ...string[]]): Promise<number> {
  const page = await device.newPage()
  await comeToRest(browser)
  await slowDown(page)
  const time = await timeToShow(page, ...way)
  await page.close()
  return time
}

export const launch: Measure = {
  title: `From opening to a screen, installed, with sixty days saved and the CPU slowed ${SLOWDOWN}×`,
  rounds: 9,
  take: (url, rounds, note) =>
    withBrowser(async (browser) => {
      const released = await serveFolder(buildOf(FIRST_RELEASE))
      const devices = [await install(browser, url), await install(browser, released.url)]
      await released.stop()
      for (const [name, way] of Object.entries(WAYS)) {
        for (let round = 0; round < UNCOUNTED_ROUNDS + rounds; round++) {
          const times = new Map<BrowserContext, number>()
          for (const device of inTurn(devices, round)) times.set(device, await timeOn(browser, device, way))
          if (round < UNCOUNTED_ROUNDS) continue
          const [ours = NaN, theirs = NaN] = devices.map((device) => times.get(device))
          note(name, 'ms', ours)
          note(`${name} in ${FIRST_RELEASE}`, 'ms', theirs)
          note(`${name} / ${FIRST_RELEASE}`, '×', ours / theirs)
        }
      }
    }),
}
