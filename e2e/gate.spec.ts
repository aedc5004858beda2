import { expect } from '@playwright/test'
import { seeded } from '../src/geometry/chance'
import { gateCode, openParents, passGate } from './support/gate'
import { centreOf, Hand } from './support/hand'
import { seedStorage } from './support/seed'
import { fakeClock, test } from './support/test'

test('a child who mashes the keys does not pass, and has a way back', async ({ page }) => {
  await fakeClock(page, new Date(0))
  await page.goto('./#/parents')
  await gateCode(page)
  // She never pauses, however busy the machine is.
  await page.clock.pauseAt(3_600_000)
  const hand = await Hand.on(page)
  const keys = await Promise.all(
    [...'0123456789'].map((name) => centreOf(page.getByRole('button', { name, exact: true }))),
  )
  const chance = seeded('mash')
  for (let tap = 0; tap < 40; tap++) await hand.stroke([keys[Math.floor(chance() * keys.length)]!])
  await expect(page.getByText('Let go of the keys')).toBeVisible()
  await expect(page.getByTestId('parents')).toHaveCount(0)
  await hand.tap(page.getByTestId('gate-back'))
  await expect(page).toHaveURL(/#\/$/)
})

test('a deep link comes through the keypad to its page, and the gate closes on leaving', async ({ page }) => {
  await page.goto('./#/parents/backup')
  for (const name of await gateCode(page)) await page.getByRole('button', { name, exact: true }).tap()
  await expect(page.getByRole('heading', { level: 1, name: 'Backup' })).toBeVisible()
  await page.getByRole('link', { name: 'About' }).tap()
  await page.getByRole('button', { name: 'Back to play' }).tap()
  await expect(page.getByTestId('parents')).toHaveCount(0)
  await expect.poll(() => page.evaluate(() => history.state)).toEqual({ place: 1 })
  await page.goto('./#/parents/about')
  await expect(page.getByTestId('gate')).toBeVisible()
})

test('a keyboard user passes, after three slips too, wherever the focus is', async ({ page }) => {
  await page.goto('./#/parents')
  await gateCode(page)
  await page.keyboard.type('1'.repeat(12))
  await expect(page.getByText('That did not match')).toBeVisible()
  await page.keyboard.press('Tab')
  await page.keyboard.type('0')
  await page.keyboard.press('Backspace')
  await page.keyboard.type(await gateCode(page))
  await expect(page.getByRole('heading', { level: 1, name: 'Progress' })).toBeFocused()
})

test('the corner stays open for a trip to another app, and is closed the next morning', async ({ page }) => {
  await fakeClock(page)
  await openParents(page, 'about')
  const setHidden = (value: boolean) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true })
      document.dispatchEvent(new Event('visibilitychange'))
    }, value)
  async function awayFor(time: string) {
    await setHidden(true)
    await page.clock.fastForward(time)
    await setHidden(false)
  }
  await awayFor('05:00')
  await page.getByRole('link', { name: 'Children' }).tap()
  await awayFor('12:00:00')
  await expect(page.getByTestId('gate')).toBeVisible()
})

test.describe('on a Japanese device', () => {
  test.use({ locale: 'ja-JP' })

  test('the gate asks in kanji, and a switch to English is remembered', async ({ page }) => {
    await page.goto('./#/parents')
    await expect(page.getByTestId('gate')).toContainText(/([四五六七八九]\s*){4}/)
    await passGate(page)
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('学習のようす')
    await page.reload()
    await page.getByRole('button', { name: 'English' }).tap()
    await expect(page.getByTestId('gate')).toHaveAttribute('lang', 'en')
    await page.reload()
    await openParents(page)
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Progress')
    await expect(page.locator('html')).toHaveAttribute('lang', 'en')
    await page.getByRole('button', { name: 'Back to play' }).tap()
    await expect(page.locator('html')).toHaveAttribute('lang', 'ja')
  })

  test('a saved language that the app does not speak gives way to the device’s', async ({ page }) => {
    await seedStorage(page, { 'nazotte:device': '{"version":1,"state":{"language":"tlh-Latn"}}' })
    await openParents(page)
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('学習のようす')
    await expect(page.getByTestId('storage-warnings')).toHaveCount(0)
  })
})
