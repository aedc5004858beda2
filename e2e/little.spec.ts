import { expect, type Page } from '@playwright/test'
import { seeded } from '../src/geometry/chance'
import { scribble } from '../src/judge/testChild'
import { newChild } from '../src/learning/child'
import { PROMPTS } from '../src/sound/prompts'
import { wordOf } from '../src/words/words'
import { boardOf, onBoard, writeAndGoOn, writeLetter } from './support/board'
import { openParents } from './support/gate'
import { Hand, tapOn } from './support/hand'
import { drawLine } from './support/lesson'
import { seedChildren } from './support/seed'
import { fakeSpeech, spoken } from './support/speech'
import { fakeClock, test } from './support/test'

const toolsOf = (page: Page) =>
  page.locator('.desk-tools > button').evaluateAll((all) => all.map((each) => each.dataset.testid))

/** Lets time pass, with no touch, until the turn that has ended is gone. */
const waitOut = (page: Page, ended: string) =>
  expect
    .poll(async () => {
      await page.clock.runFor(2000)
      return page.locator(ended).count()
    })
    .toBe(0)

test('at three he has home and sound, a scribble ends well, turns go on by themselves, and his parent sees his line', async ({
  page,
}) => {
  await fakeSpeech(page)
  await fakeClock(page)
  await seedChildren(page, newChild('him', { age: 3 }))
  await page.goto('./#/lesson')
  const line = page.getByTestId('warm-up')
  await drawLine(page)
  expect(await toolsOf(page)).toEqual(['back', 'speak'])
  await expect(page.getByTestId('hanamaru')).toBeVisible()
  await waitOut(page, '[data-testid=warm-up][data-state=done]')

  await expect(line).toHaveAttribute('data-line', 'hook')
  const chance = seeded(1)
  for (let stroke = 0; stroke < 5; stroke++)
    await (await Hand.on(page)).stroke(await onBoard(page, scribble(40, chance), 6, line))
  await expect(line).toHaveAttribute('data-state', 'done')
  await expect.poll(() => spoken(page)).toContain(PROMPTS.tried.spoken)
  await expect(page.getByTestId('hanamaru')).toHaveCount(0)
  await waitOut(page, '[data-testid=warm-up]')

  expect(await writeLetter(page)).toBe('し')
  expect(await toolsOf(page)).toEqual(['back', 'speak'])
  await waitOut(page, '[data-testid=board]')

  await page.goto('./#/games')
  await expect(page.locator('.games-menu > button')).toHaveCount(2)
  await openParents(page, 'progress')
  await expect(page.getByTestId('can-do').getByRole('list').first().getByRole('listitem')).toHaveCount(1)
  await expect(page.locator('.progress-figures dd').getByText('0', { exact: true })).toHaveCount(0)
})

test('his word tells its fact only when he keeps asking', async ({ page }) => {
  await fakeSpeech(page)
  await seedChildren(page, newChild('him', { age: 3 }))
  await page.goto('./#/word/て')
  await writeLetter(page)
  await expect(page.getByTestId('alive')).toHaveAttribute('data-phase', 'alive', { timeout: 15_000 })
  const fact = page.getByText(wordOf('て')!.fact!)
  await expect(fact).toHaveCount(0)
  await tapOn(page, 'creature', 'creature', 'creature')
  await expect(fact).toBeVisible()
})

test('at six her first lesson asks for her name with nothing to copy, and then for letters that she may have', async ({
  page,
}) => {
  await fakeSpeech(page)
  await seedChildren(page, newChild('her', { age: 6, kanaName: 'この' }))
  await page.goto('./#/lesson')
  await expect(boardOf(page)).toHaveAttribute('data-step', '5')
  await expect(page.getByTestId('word-strip')).toHaveText('')
  for (const kana of 'この') expect(await writeAndGoOn(page)).toBe(kana)
  await tapOn(page, 'next')
  await expect(boardOf(page)).toHaveAttribute('data-kana', 'し')
  await expect(boardOf(page)).toHaveAttribute('data-step', '5')
})
