import AxeBuilder from '@axe-core/playwright'
import { expect, type Locator, type Page } from '@playwright/test'
import { cueOf } from '../src/kana/cues'
import { ROUNDS } from '../src/learning/games/rounds'
import { SCREEN_PROMPTS } from '../src/sound/screenPrompts'
import { boardOf, writeAndGoOn } from './support/board'
import { Hand } from './support/hand'
import { pick } from './support/plays'
import { fakeSpeech, spoken } from './support/speech'
import { test } from './support/test'

const LINKS = 4

test.use({ contextOptions: { reducedMotion: 'reduce' } })
test.beforeEach(async ({ page }) => {
  await fakeSpeech(page)
})

async function tap(page: Page, target: Locator) {
  await expect(target).toBeVisible()
  await (await Hand.on(page)).tap(target)
}

async function expectAccessible(page: Page) {
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
}

test('in しりとり each letter that she writes couples another car, until the train sets off', async ({
  page,
}) => {
  await page.goto('#/games')
  await tap(page, page.getByTestId('game-shiritori'))
  const cars = page.getByTestId('train-car')
  const written: string[] = []
  for (let link = 1; link <= LINKS; link++) {
    await expect(cars).toHaveCount(link)
    await tap(page, page.getByTestId('game-crayon'))
    written.push(await writeAndGoOn(page))
    if (link === 1) await expectAccessible(page)
    await tap(page, page.getByTestId('game-choice').last())
  }
  await expect(cars).toHaveCount(LINKS + 1)
  const words = await cars.allTextContents()
  expect(words.slice(0, -1).map((word) => word.slice(-1))).toEqual(written)
  expect(words.slice(1).map((word) => word[0])).toEqual(written)
  await expect(page.locator('.train-link path').first()).toBeAttached()
  await expect.poll(() => spoken(page)).toContain(SCREEN_PROMPTS.shiritoriEnd.spoken)

  await tap(page, page.getByTestId('game-again'))
  await expect(cars).toHaveCount(1)
})

test('she finds each egg by ear and hatches it, and another egg only shows her the way', async ({ page }) => {
  await page.goto('#/games')
  await tap(page, page.getByTestId('game-listen'))
  const eggs = page.getByTestId('game-choice')
  const egg = (kana: string) => eggs.and(page.getByLabel(kana, { exact: true }))
  const written: string[] = []
  for (let round = 0; round < ROUNDS; round++) {
    await expect(eggs.first()).toBeVisible()
    const letters = await eggs.evaluateAll((all) => all.map((each) => each.getAttribute('aria-label')!))
    const heard = async () => {
      const cue = (await spoken(page)).slice(-2)[0]
      return letters.find((kana) => cueOf(kana).spoken === cue)
    }
    await expect.poll(heard).toBeDefined()
    const asked = (await heard())!

    if (round === 0) {
      await tap(page, egg(letters.find((kana) => kana !== asked)!))
      await expect(egg(asked)).toHaveAttribute('data-hint')
      await expect.poll(() => spoken(page)).toContain(SCREEN_PROMPTS.listenLookFor.spoken)
      await expect(boardOf(page)).toHaveCount(0)
    }
    await pick(page, asked)
    expect(await writeAndGoOn(page)).toBe(asked)
    written.push(asked)
    await tap(page, page.getByTestId('game-next'))
  }
  await expect.poll(() => spoken(page)).toContain(SCREEN_PROMPTS.listenEnd.spoken)
  for (const kana of written)
    await expect(page.getByRole('button', { name: kana, exact: true })).toBeVisible()
  await expectAccessible(page)

  await tap(page, page.getByTestId('back'))
  await expect(page.getByTestId('game-listen')).toBeVisible()
})
