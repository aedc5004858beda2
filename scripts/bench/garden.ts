import { plantGarden } from '../../e2e/support/garden'
import { Hand } from '../../e2e/support/hand'
import { settle } from '../../e2e/support/visit'
import { ALL_WORDS } from '../../src/words/words'
import { openIpad } from '../test/ipad'
import { cpuDuring, withBrowser } from './chromium'
import { median, quantile, type Measure } from './figures'

const FRAMES = 120

/** Runs in the page. */
async function frameGaps(count: number): Promise<number[]> {
  const gaps: number[] = []
  let last = await new Promise(requestAnimationFrame)
  while (gaps.length < count) {
    const now = await new Promise(requestAnimationFrame)
    gaps.push(now - last)
    last = now
  }
  return gaps
}

export const garden: Measure = {
  title: `The garden with every word written, ${FRAMES} frames on another of its pages each round`,
  rounds: 4,
  take: (url, rounds, note) =>
    withBrowser(async (browser) => {
      const page = await openIpad(browser, url)
      const hand = await Hand.on(page)
      await plantGarden(
        page,
        ALL_WORDS.map(({ text }) => text),
      )
      // The newest place is announced first.
      await page.getByRole('button', { name: 'とじる' }).tap()
      const things = page.getByTestId('garden').getByRole('button')
      for (let round = 0; round < rounds; round++) {
        await page.locator('.thing-letters svg').first().waitFor({ state: 'attached' })
        await settle(page)
        let gaps: number[] = []
        const cpu = await cpuDuring(browser, async () => (gaps = await page.evaluate(frameGaps, FRAMES)))
        note('things on the page', '', await things.count())
        note('time between frames', 'ms', median(gaps))
        note('time between frames, 95th percentile', 'ms', quantile(gaps, 0.95))
        note('CPU for one frame', 'ms', cpu / FRAMES)
        await hand.tap(page.getByRole('button', { name: 'つぎの ばしょ' }))
      }
    }),
}
