import { expect, type Page } from '@playwright/test'
import { cueOf } from '../src/kana/cues'
import { PROMPTS } from '../src/sound/prompts'
import { boardOf, draw, openBoard, strokeOf, writeLetter } from './support/board'
import { Hand, PALM_RADIUS } from './support/hand'
import { CHILD_SCREENS } from './support/screens'
import { fakeSpeech, spoken } from './support/speech'
import { fakeClock, test } from './support/test'
import { visit } from './support/visit'

const snail = (page: Page) => page.locator('.nudge .snail, .board-companion')
const count = async (page: Page) => (await spoken(page)).length

/** From here on, time passes only by `runFor`. */
const stopClock = async (page: Page) => page.clock.pauseAt(await page.evaluate(() => Date.now() + 1000))

test.beforeEach(async ({ page }) => {
  await fakeSpeech(page)
  await fakeClock(page)
})

for (const path of CHILD_SCREENS) {
  test(`on #${path} the snail shows and says what to do, twice, and then all is still`, async ({ page }) => {
    await visit(page, path)
    await stopClock(page)
    let opening = -1
    while (opening !== (opening = await count(page))) {
      // Starts the wait afresh, however long the screen takes to open and to say its piece.
      await page.keyboard.press('Shift')
      await page.clock.runFor(5000)
    }
    await page.keyboard.press('Shift')
    await page.clock.runFor(7000)
    expect(await count(page)).toBe(opening)
    await page.clock.runFor(2500)
    await expect(snail(page)).toBeAttached()
    const first = await count(page)
    expect(first).toBeGreaterThan(opening)

    await page.clock.runFor(60_000)
    const twice = first + (first - opening)
    expect(await count(page)).toBe(twice)
    await page.evaluate(() => {
      const asked: string[] = []
      for (const name of ['requestAnimationFrame', 'setTimeout'] as const) {
        const real = window[name]
        Reflect.set(
          window,
          name,
          (...given: unknown[]) => asked.push(name) && Reflect.apply(real, window, given),
        )
      }
      Reflect.set(window, 'asked', asked)
    })
    await page.clock.runFor(120_000)
    const busy = await page.evaluate(() => [
      ...Reflect.get(window, 'asked'),
      ...document
        .getAnimations()
        .filter(
          ({ playState, effect }) => playState === 'running' && effect!.getTiming().iterations === Infinity,
        )
        .map(() => 'animation'),
    ])
    expect([busy, await count(page)]).toEqual([[], twice])
  })
}

test('a resting palm does not keep the snail away, and a finished letter leads to the arrow', async ({
  page,
}) => {
  const { hand } = await openBoard(page, 'い')
  await draw(page, strokeOf('い', 0))
  await hand.down({ x: 1080, y: 720 }, 1, PALM_RADIUS)
  await page.clock.runFor(9000)
  expect((await spoken(page)).at(-1)).toBe(PROMPTS.warmUp.spoken)
  await draw(page, strokeOf('い', 1))
  await expect(boardOf(page)).toHaveAttribute('data-state', 'done')
  await page.clock.runFor(9000)
  await expect.poll(() => spoken(page)).toContain(PROMPTS.goOn.spoken)
  expect(await page.locator('.nudge i').evaluate((ring) => parseFloat(ring.style.left))).toBeCloseTo(
    (await page.getByTestId('next').boundingBox())!.x,
    -1.5,
  )
})

test('a garden that has come to rest wakes at her touch', async ({ page }) => {
  await visit(page, '/garden')
  await page.clock.runFor(70_000)
  await expect(page.locator('main')).toHaveAttribute('data-resting')
  await (await Hand.on(page)).stroke([{ x: 600, y: 30 }])
  await expect(page.locator('main')).not.toHaveAttribute('data-resting')
})

test('a new letter comes with its cue, a known one alone, and the picture says the cue', async ({ page }) => {
  const { hand } = await openBoard(page, 'し')
  const cue = cueOf('し').spoken
  await expect.poll(async () => (await spoken(page)).slice(0, 2)).toEqual(['し', cue])
  await writeLetter(page)
  await page.reload()
  await expect(boardOf(page)).toBeVisible()
  await stopClock(page)
  await page.clock.runFor(1000)
  await hand.tap(page.getByTestId('picture'))
  await page.clock.runFor(1000)
  await hand.tap(page.getByTestId('speak'))
  await page.clock.runFor(1000)
  expect(await spoken(page)).toEqual(['し', 'スーッ！', cue, 'し'])
})
