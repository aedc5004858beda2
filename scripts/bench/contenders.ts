import { chromium, expect, type Browser, type Locator, type Page } from '@playwright/test'
import { boardOf } from '../../e2e/support/board'
import { BOX } from '../../src/geometry/point'
import { packageFile } from '../data/files'
import { launchOptions } from '../test/chromium'
import { openIpad } from '../test/ipad'
import { emptyBoard, INK, RIVALS, type Rect } from './rivals'

export type Name = 'Nazotte' | 'bare canvas' | 'signature_pad' | 'hanzi-writer'

/** Each has a browser of its own, so that its CPU is all its own. */
export interface Contender {
  readonly name: Name
  readonly browser: Browser
  readonly page: Page
  /** The letter's box. */
  readonly box: Locator
  /** Shows an empty board without a reload, so that code that has been compiled stays so. */
  show(kana: string): Promise<void>
}

export async function showLetter(page: Page, kana: string): Promise<void> {
  const board = boardOf(page)
  if ((await board.count()) > 0 && (await board.getAttribute('data-kana')) === kana)
    await showLetter(page, kana === 'し' ? 'つ' : 'し')
  await page.goto(`#/trace/${kana}`)
  await expect(board).toHaveAttribute('data-kana', kana, { timeout: 30_000 })
}

async function showPaper(page: Page): Promise<void> {
  await page.goto('#/paper')
  await expect(page.getByTestId('square')).toBeVisible({ timeout: 30_000 })
  const written = page.locator('.sheet-ink path')
  if ((await written.count()) > 0) await page.getByTestId('undo').tap()
  await expect(written).toHaveCount(0)
}

/** Where she writes, with the test id of the letter's box and the width of the ink, in CSS px. */
const VENUES = {
  board: { show: showLetter, box: 'board', inkWidth: () => INK.width },
  paper: { show: showPaper, box: 'square', inkWidth: (side: number) => (7 * side) / BOX },
}

export type Venue = keyof typeof VENUES

/** Opens Nazotte, and each rival on a canvas of the same size with ink of the same width. */
export async function withContenders(
  url: string,
  rivals: readonly (keyof typeof RIVALS)[],
  use: (contenders: Contender[]) => Promise<void>,
  venue: Venue = 'board',
): Promise<void> {
  const browsers: Browser[] = []
  async function open() {
    const browser = await chromium.launch(launchOptions())
    browsers.push(browser)
    return { browser, page: await openIpad(browser, url) }
  }
  try {
    const ours = await open()
    const { show, box: testId, inkWidth } = VENUES[venue]
    await show(ours.page, 'の')
    const rectOf = (part: Locator): Promise<Rect> =>
      part.evaluate((each) => each.getBoundingClientRect().toJSON())
    const [canvas, box] = [
      await rectOf(ours.page.locator('canvas')),
      await rectOf(ours.page.getByTestId(testId)),
    ]
    const ink = { ...INK, width: inkWidth(box.width) }
    const contenders: Contender[] = [
      { name: 'Nazotte', ...ours, box: ours.page.getByTestId(testId), show: (kana) => show(ours.page, kana) },
    ]
    for (const name of rivals) {
      const { browser, page } = await open()
      const { script, start } = RIVALS[name]
      if (script) await page.addScriptTag({ path: packageFile(script) })
      contenders.push({
        name,
        browser,
        page,
        box: page.getByTestId('square'),
        show: (kana) => emptyBoard(page, canvas, box).then(() => start(page, ink, kana)),
      })
    }
    await use(contenders)
  } finally {
    await Promise.all(browsers.map((browser) => browser.close()))
  }
}
