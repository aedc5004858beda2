import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from '@playwright/test'
import { writeLetter } from '../../e2e/support/board'
import { Hand } from '../../e2e/support/hand'
import { plainLetters } from '../../src/kana/chart'
import { openIpad } from '../test/ipad'
import { cpuDuring, withBrowser } from './chromium'
import { showLetter, withContenders } from './contenders'
import type { Measure } from './figures'

/** Longer than the demonstration of の, both nudges, and the garbage collection that follows a load. */
const SETTLE_MS = 60_000
const IDLE_MS = 5000
const WEIGH_AFTER = [20, 100, 200, 400]

export const idle: Measure = {
  title: 'CPU of a board left alone after its demonstration, as a share of one core',
  rounds: 3,
  take: (url, rounds, note) =>
    withContenders(url, ['bare canvas'], async (contenders) => {
      for (const { show } of contenders) await show('の')
      await sleep(SETTLE_MS)
      for (let round = 0; round < rounds; round++) {
        const used = await Promise.all(
          contenders.map(({ browser }) => cpuDuring(browser, () => sleep(IDLE_MS))),
        )
        contenders.forEach(({ name }, index) => note(name, '%', (100 * (used[index] ?? NaN)) / IDLE_MS))
      }
    }),
}

async function weigh(page: Page): Promise<{ megabytes: number; nodes: number }> {
  const { cdp } = await Hand.on(page)
  await cdp.send('HeapProfiler.collectGarbage')
  const { usedSize } = await cdp.send('Runtime.getHeapUsage')
  const { nodes } = await cdp.send('Memory.getDOMCounters')
  return { megabytes: usedSize / 1e6, nodes }
}

export const heap: Measure = {
  title: 'Memory after garbage collection, tracing the 46 letters over and over without a reload',
  rounds: 1,
  take: (url, rounds, note) =>
    withBrowser(async (browser) => {
      const letters = plainLetters('hiragana')
      for (let round = 0; round < rounds; round++) {
        const page = await openIpad(browser, url)
        for (let count = 1; count <= Math.max(...WEIGH_AFTER); count++) {
          await showLetter(page, letters[count % letters.length] ?? '')
          await writeLetter(page)
          if (!WEIGH_AFTER.includes(count)) continue
          // Always weighed on the same screen.
          await showLetter(page, 'あ')
          const { megabytes, nodes } = await weigh(page)
          note(`heap after ${count} letters`, 'MB', megabytes)
          note(`DOM nodes after ${count} letters`, '', nodes)
        }
        await page.context().close()
      }
    }),
}
