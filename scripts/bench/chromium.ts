import { setTimeout } from 'node:timers/promises'
import { chromium, type Browser, type Page } from '@playwright/test'
import { Hand } from '../../e2e/support/hand'
import { launchOptions } from '../test/chromium'

export const SLOWDOWN = 4

export async function withBrowser(use: (browser: Browser) => Promise<void>): Promise<void> {
  const browser = await chromium.launch(launchOptions())
  try {
    await use(browser)
  } finally {
    await browser.close()
  }
}

export async function slowDown(page: Page): Promise<void> {
  await (await Hand.on(page)).cdp.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN })
}

/** A browser that uses less than this share of one core for this long has nothing left to do. */
const AT_REST = { share: 0.2, ms: 100 }

/** Milliseconds of CPU in the `processes` of those types. The main thread alone would flatter SVG. */
export async function cpuDuring(
  browser: Browser,
  work: () => Promise<unknown>,
  processes = /^(renderer|gpu)$/i,
): Promise<number> {
  const session = await browser.newBrowserCDPSession()
  const read = async (): Promise<Map<number, number>> => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo')
    return new Map(
      processInfo.filter(({ type }) => processes.test(type)).map(({ id, cpuTime }) => [id, cpuTime]),
    )
  }
  const before = await read()
  await work()
  const after = await read()
  await session.detach()
  return [...after].reduce((total, [id, seconds]) => total + (seconds - (before.get(id) ?? 0)) * 1000, 0)
}

/** Opening and closing a window keeps a core busy for a while, which would be counted against what comes next. */
export async function comeToRest(browser: Browser): Promise<void> {
  while ((await cpuDuring(browser, () => setTimeout(AT_REST.ms), /./)) > AT_REST.share * AT_REST.ms);
}
