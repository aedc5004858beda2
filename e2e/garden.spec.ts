import AxeBuilder from '@axe-core/playwright'
import { expect, type Locator, type Page } from '@playwright/test'
import { ANY_WIDTH } from '../src/board/input/testHands'
import { dayOf } from '../src/learning/day'
import { ALL_WORDS, WORDS, wordOf } from '../src/words/words'
import { SCREEN_PROMPTS } from '../src/sound/screenPrompts'
import { plantGarden, thing } from './support/garden'
import { centreOf, Hand, PALM_RADIUS, tapOn, type Spot } from './support/hand'
import { fakeSpeech, spoken } from './support/speech'
import { fakeClock, START, test } from './support/test'

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const halfway = (a: Spot, b: Spot) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 })
const distance = async (target: Locator, spot: Spot) => {
  const { x, y } = await centreOf(target)
  return Math.hypot(x - spot.x, y - spot.y)
}
const hashOf = (page: Page) => decodeURIComponent(new URL(page.url()).hash)

async function drag(hand: Hand, target: Locator, to: Spot, id = 0) {
  const from = await centreOf(target)
  await hand.stroke([from, halfway(from, to), to], id)
}

test.describe('with things standing still', () => {
  test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }))

  test('an empty garden has landmarks that answer, and one request: the visitor’s, then a silhouette', async ({
    page,
  }) => {
    await fakeSpeech(page)
    await page.goto('./#/garden')
    const hand = await Hand.on(page)
    const silhouettes = page.getByRole('button', { name: /を かく$/ })
    const wish = await page.getByTestId('visitor').getAttribute('aria-label')
    await expect(silhouettes).toHaveCount(0)
    for (const name of ['とびらを とんとん', 'きを ゆらす', 'いけを のぞく']) {
      await hand.tap(button(page, name).first())
      const surprise = button(page, name).first().locator('+ [data-testid=surprise]')
      const { spoken: who } = wordOf((await surprise.getAttribute('data-word'))!)!
      await expect.poll(() => spoken(page)).toContain(who)
    }
    await hand.tap(page.getByTestId('visitor'))
    await expect.poll(() => hashOf(page)).toBe(`#/word/${/「(.+)を /.exec(wish!)![1]}`)

    const granted = { day: dayOf(START), visitor: 'さる', word: 'もも', granted: true }
    await plantGarden(page, ['もも'], { more: { wish: granted } })
    const name = await silhouettes.getAttribute('aria-label')
    await hand.tap(silhouettes)
    await expect.poll(() => `${hashOf(page)}を かく`).toBe(`#/word/${name}`)
    await expect(page.getByTestId('board')).toBeVisible()
  })

  test('it opens at what she made last, and the map leads to a new thing on a later page', async ({
    page,
  }) => {
    const fish = WORDS.filter(({ kind }) => kind === 'fish').map(({ text }) => text)
    await plantGarden(page, ['くるま', 'いぬ', ...fish.slice(0, 13)])
    const [hand, garden] = [await Hand.on(page), page.getByTestId('garden')]
    await hand.tap(button(page, 'とじる'))
    await expect(garden).toHaveAttribute('data-page', 'town-1')

    await hand.tap(button(page, 'ちず'))
    await expect(button(page, 'まち').getByTestId('new-mark')).toHaveCount(0)
    await hand.tap(button(page, 'うみ').getByTestId('new-mark').locator('..'))
    const cards = page.getByTestId('page-card')
    await expect(cards.getByTestId('new-mark')).toHaveCount(2)
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
    await hand.tap(cards.last())
    await expect(garden).toHaveAttribute('data-page', 'sea-2')

    await page.reload()
    await hand.tap(button(page, 'ちず'))
    await hand.tap(button(page, 'うみ'))
    await expect(cards.first().getByTestId('new-mark')).toHaveCount(1)
    await expect(cards.last().getByTestId('new-mark')).toHaveCount(0)
  })

  test('with her palm on the glass she taps, drags and finds it there tomorrow', async ({ page }) => {
    await fakeSpeech(page)
    await plantGarden(page, ['いす', 'うさぎ', 'にんじん', 'ゆい'], { inkless: ['にんじん'] })
    await expect(thing(page, 'いす').locator('svg')).toHaveCount(2)
    await expect(thing(page, 'ゆい').locator('svg')).toHaveCount(2)
    await expect(thing(page, 'にんじん')).toHaveText('にんじん')
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])

    const hand = await Hand.on(page)
    const sign = await centreOf(thing(page, 'ゆい'))
    await hand.down(sign, 1, PALM_RADIUS)
    await hand.move({ x: sign.x + 50, y: sign.y }, 1)
    const chair = await centreOf(thing(page, 'いす'))
    await hand.stroke([chair, { x: chair.x + 25, y: chair.y }])
    await expect(page.getByTestId('caption')).toHaveText(wordOf('いす')!.fact)
    await expect.poll(() => spoken(page)).toContain(wordOf('いす')!.fact)
    expect(await distance(thing(page, 'ゆい'), sign)).toBeLessThan(1)

    const there = { x: 960, y: 460 }
    await drag(hand, thing(page, 'いす'), there)
    await expect.poll(() => distance(thing(page, 'いす'), there)).toBeLessThan(3)
    await drag(hand, thing(page, 'にんじん'), await centreOf(thing(page, 'うさぎ')))
    await expect(page.getByTestId('caption')).toHaveText('うさぎが にんじんを もぐもぐ')
    await drag(hand, thing(page, 'ゆい'), await centreOf(thing(page, 'いす')))
    await expect(page.getByTestId('caption')).toHaveText('ゆいが いすに すわる')
    await hand.up(1)

    await page.reload()
    await expect.poll(() => distance(thing(page, 'いす'), there)).toBeLessThan(3)
    await thing(page, 'いす').press('ArrowLeft')
    await expect.poll(async () => (await centreOf(thing(page, 'いす'))).x).toBeLessThan(there.x - 30)
    await thing(page, 'いす').press('Enter')
    await hand.tap(page.getByTestId('write-again'))
    await expect.poll(() => hashOf(page)).toBe('#/word/いす')
  })

  test('a finger of any reported size carries a thing, and taps it', async ({ page }) => {
    await plantGarden(page, ['いす'])
    const hand = await Hand.on(page)
    for (const [index, width] of ANY_WIDTH.entries()) {
      hand.radius = width / 2
      const there = { x: index % 2 ? 760 : 960, y: 460 }
      await drag(hand, thing(page, 'いす'), there)
      await expect.poll(() => distance(thing(page, 'いす'), there), `${width} px`).toBeLessThan(3)
    }
    await hand.tap(thing(page, 'いす'))
    await expect(page.getByTestId('caption')).toHaveText(wordOf('いす')!.fact)
  })

  test('a dog barks, and the doll wears and names each part that she has written', async ({ page }) => {
    await fakeSpeech(page)
    await plantGarden(page, ['いぬ', 'て', 'みみ'])
    const hand = await Hand.on(page)
    await hand.tap(thing(page, 'いぬ'))
    await expect(page.getByTestId('sound-word')).toHaveText('わんわん')
    await expect(page.getByTestId('caption')).toHaveText('いぬ')
    await expect.poll(() => spoken(page)).toContain('ワンワン')
    await hand.tap(thing(page, 'いぬ'))
    await expect(page.getByTestId('caption')).toHaveText(wordOf('いぬ')!.fact)

    await expect(thing(page, 'からだ').locator('[data-has]')).toHaveCount(2)
    await expect(thing(page, 'みみ').locator('svg')).toHaveCount(2)
    await hand.tap(thing(page, 'みみ'))
    await expect.poll(() => spoken(page)).toContain(wordOf('みみ')!.spoken)
  })

  test('a new place is announced once, and every word is on some page', async ({ page }) => {
    // savedGardens.test.ts does the same for every word, without a browser.
    const texts = ALL_WORDS.filter(({ kind }, at) => at % 9 === 0 || kind === 'body').map(({ text }) => text)
    await plantGarden(page, texts)
    const [hand, garden] = [await Hand.on(page), page.getByTestId('garden')]
    await hand.tap(page.getByTestId('new-place').getByRole('button'))
    await expect(garden).toHaveAttribute('data-page', 'savanna-1')

    await page.reload()
    await hand.tap(button(page, 'ちず'))
    await expect(button(page, 'うみ')).toBeVisible()
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
    await hand.tap(button(page, 'うみ'))
    await expect(garden).toHaveAttribute('data-page', 'sea-1')
    await button(page, 'ちず').press('Enter')
    await button(page, 'うみ').press('Enter')
    await expect(button(page, 'ちず')).toBeFocused()

    const seen: string[] = []
    let id = 'sea-1'
    do {
      seen.push(
        ...(await page
          .locator('[data-role=resident]:not(.doll), [data-part]')
          .evaluateAll((all) => all.map((each) => each.dataset.thing ?? each.dataset.part!))),
      )
      await button(page, 'つぎの ばしょ').press('Enter')
      await expect(garden).not.toHaveAttribute('data-page', id)
      id = (await garden.getAttribute('data-page'))!
    } while (id !== 'sea-1')
    expect(seen.sort()).toEqual(texts.sort())
  })

  test('a new place that she leaves by going home is not announced again', async ({ page }) => {
    const texts = WORDS.slice(0, 30).map(({ text }) => text)
    await plantGarden(page, texts)
    const hand = await Hand.on(page)
    await expect(page.getByTestId('new-place')).toBeVisible()
    await hand.tap(page.getByTestId('back'))
    await hand.tap(page.getByTestId('to-garden'))
    await expect(button(page, 'ちず')).toBeVisible()
    await expect(page.getByTestId('new-place')).toBeHidden()
  })
})

test('a wished-for word arrives in its own place, and the visitor is delighted', async ({ page }) => {
  await fakeClock(page, new Date(2026, 3, 1, 10))
  await fakeSpeech(page)
  const wish = { day: '2026-04-01', visitor: 'ねこ', word: 'さかな', granted: true }
  await plantGarden(page, ['つき', 'くつ', 'いす', 'もも', 'かさ', 'さかな'], { more: { wish } })
  const [hand, garden] = [await Hand.on(page), page.getByTestId('garden')]
  await hand.tap(button(page, 'とじる'))
  await expect(page.getByTestId('new-place')).toBeHidden()

  await page.goto('./#/garden?new=さかな')
  await expect(garden).toHaveAttribute('data-page', 'sea-1')
  await expect(page.getByTestId('visitor')).toHaveAttribute('data-granted', 'true')
  await expect.poll(() => spoken(page)).toContain(SCREEN_PROMPTS.wishThanks.spoken)
  const fish = thing(page, 'さかな')
  const start = await centreOf(fish)
  await expect.poll(() => distance(fish, start)).toBeGreaterThan(10)

  const setHidden = (hidden: boolean) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true })
      document.dispatchEvent(new Event('visibilitychange'))
    }, hidden)
  const stirs = () =>
    fish.locator('img').evaluate(async (picture) => {
      const before = picture.style.transform
      for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame)
      return picture.style.transform !== before
    })
  await setHidden(true)
  expect(await stirs()).toBe(false)
  await setHidden(false)
  await expect.poll(stirs).toBe(true)

  await hand.tap(button(page, 'まえの ばしょ'))
  await hand.tap(thing(page, 'つき'))
  await expect(garden).toHaveAttribute('data-weather', 'night')
})

test('she fills a drawing that does not quite close, takes a paint back, and finds the rest in her garden', async ({
  page,
}) => {
  await plantGarden(page, ['ゆうた'], { more: { ownWords: [{ text: 'ゆうた', kind: 'family' }] } })
  await page.goto('./#/paper/draw/ゆうた')
  const [hand, sheet] = [await Hand.on(page), page.getByTestId('drawing')]
  const middle = await centreOf(sheet)
  const round = (step: number) => ({
    x: middle.x + 200 * Math.cos(step / 4),
    y: middle.y + 200 * Math.sin(step / 4),
  })
  await hand.stroke(Array.from({ length: 24 }, (_, step) => round(step)))
  for (const paint of ['ももいろ', 'みどり']) {
    await tapOn(page, 'paints')
    await hand.tap(button(page, paint))
    await hand.tap(sheet)
  }
  await expect(sheet.locator('[data-fill]')).toHaveCount(2)
  await tapOn(page, 'undo', 'next')
  await expect(thing(page, 'ゆうた').locator('[data-fill]')).toHaveAttribute('data-fill', 'pink')
  await page.reload()
  await expect(thing(page, 'ゆうた').locator('[data-fill]')).toHaveAttribute('data-fill', 'pink')
})
