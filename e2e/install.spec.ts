import { readFileSync } from 'node:fs'
import AxeBuilder from '@axe-core/playwright'
import { chromium, expect, type Page } from '@playwright/test'
import { launchOptions } from '../scripts/test/chromium'
import { boardOf, onBoard, strokeOf } from './support/board'
import { openParents } from './support/gate'
import { Hand } from './support/hand'
import { goTo } from './support/site'
import { test } from './support/test'

const IPAD =
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 Version/17.4 Safari/605.1.15'

const tap = async (page: Page, name: string) => (await Hand.on(page)).tap(page.getByRole('button', { name }))

test('Chromium finds it installable', async ({ baseURL }, info) => {
  // An ordinary test context is incognito, where nothing is installable.
  const context = await chromium.launchPersistentContext(info.outputPath('profile'), launchOptions())
  try {
    const page = await context.newPage()
    await page.goto(baseURL!)
    const cdp = await context.newCDPSession(page)
    const manifest = JSON.parse((await cdp.send('Page.getAppManifest')).data!)
    expect(manifest).toMatchObject({ name: 'なぞって', display: 'standalone', start_url: './' })
    expect(manifest.icons).toContainEqual(expect.objectContaining({ purpose: 'maskable' }))
    expect(await cdp.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] })
  } finally {
    await context.close()
  }
})

test('the touch icon is 180 px, with no transparency to turn black', async ({ page }) => {
  await page.goto('./')
  const png = readFileSync(`dist/${await page.locator('link[rel=apple-touch-icon]').getAttribute('href')}`)
  const RGB = 2
  expect({ width: png.readUInt32BE(16), height: png.readUInt32BE(20), colours: png[25] }).toEqual({
    width: 180,
    height: 180,
    colours: RGB,
  })
  expect(png.includes('tRNS')).toBe(false)
})

test.describe('on an iPad that says it is a Mac', () => {
  test.use({ userAgent: IPAD })

  test('D9: Safari’s promise to keep her work is not passed on to her parent', async ({ page }) => {
    await page.addInitScript(() => (navigator.storage.persist = () => Promise.resolve(true)))
    await openParents(page, 'backup')
    const status = page.getByTestId('saving-status')
    await expect(status).toContainText('safe only in the installed app')
    await status.getByRole('link').tap()
    await expect(page.getByText('Tap Share')).toBeVisible()
  })

  test('the parent is shown the steps, never on the board, until she hides them', async ({ page }) => {
    await page.goto('./')
    await tap(page, 'Add to Home Screen')
    const steps = page.getByRole('dialog').getByRole('listitem')
    await expect(steps).toHaveText([/Tap Share/, /Add to Home Screen/, /Works offline/])
    await expect(steps.locator('svg')).toHaveCount(3)
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
    await tap(page, 'Close')
    await expect(page.getByRole('dialog')).toHaveCount(0)

    await page.getByRole('button', { name: 'Add to Home Screen' }).press('Enter')
    await expect(page.getByRole('dialog')).toBeFocused()
    await page.keyboard.press('Tab')
    await page.keyboard.press('Tab')
    await expect(page.getByRole('button', { name: 'Close' })).toBeFocused()
    await goTo(page, '/trace/あ')
    await expect(boardOf(page)).toBeVisible()
    await expect(page.getByText('Add to Home Screen')).toHaveCount(0)

    await goTo(page, '/')
    await tap(page, 'Hide this hint')
    await expect(page.getByTestId('install-hint')).toHaveCount(0)
    await page.reload()
    await expect(page.getByTestId('offline')).toBeVisible()
    await expect(page.getByTestId('install-hint')).toHaveCount(0)
    await openParents(page, 'install')
    await expect(page.getByText('Tap Share')).toBeVisible()
  })

  test('the installed app offers no steps', async ({ page }) => {
    await page.addInitScript(() => Reflect.set(navigator, 'standalone', true))
    await page.goto('./')
    await expect(page.getByTestId('offline')).toBeVisible()
    await expect(page.getByTestId('install-hint')).toHaveCount(0)
  })
})

test("a browser's own prompt is held back from the board, and opened by the parent", async ({ page }) => {
  await page.goto('./#/trace/あ')
  await expect(boardOf(page)).toBeVisible()
  const shownByBrowser = await page.evaluate(() => {
    const prompt = async () => dispatchEvent(new Event('appinstalled'))
    return dispatchEvent(Object.assign(new Event('beforeinstallprompt', { cancelable: true }), { prompt }))
  })
  expect(shownByBrowser).toBe(false)
  await goTo(page, '/')
  await tap(page, 'Add to Home Screen')
  await page.getByRole('button', { name: 'Install Nazotte' }).tap()
  await expect(page.getByTestId('install-hint')).toHaveCount(0)
})

test('over plain HTTP she can write, and the parent learns why it cannot go offline', async ({ baseURL }) => {
  // Loopback counts as secure, so the same server is given another name.
  const args = ['--host-resolver-rules=MAP nazotte.test 127.0.0.1', '--no-proxy-server']
  const browser = await chromium.launch({ ...launchOptions(), args })
  try {
    const page = await browser.newPage({ serviceWorkers: 'allow' })
    const errors: Error[] = []
    page.on('pageerror', (error) => errors.push(error))
    await page.goto(`${baseURL!.replace('127.0.0.1', 'nazotte.test')}#/trace/く`)
    expect(await page.evaluate(() => isSecureContext)).toBe(false)
    // One move a frame, since a page on plain HTTP gets no coalesced events.
    const hand = await Hand.on(page)
    const line = await onBoard(page, strokeOf('く', 0), 6)
    await hand.down(line[0]!)
    await hand.along(line)
    await hand.up()
    await expect(boardOf(page)).toHaveAttribute('data-state', 'done')
    await goTo(page, '/chart')
    await page.reload()
    await expect(page.getByRole('button', { name: 'く', exact: true })).toHaveAttribute('data-step')

    await goTo(page, '/')
    await expect(page.getByTestId('offline')).toHaveText('Needs the network')
    await tap(page, 'Why not offline?')
    await expect(page.getByRole('dialog')).toContainText(/nazotte\.test.*HTTPS.*tied to this address/)
    expect(errors).toEqual([])
  } finally {
    await browser.close()
  }
})
