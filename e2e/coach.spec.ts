import { expect } from '@playwright/test'
import { spoil } from '../src/judge/coach/spoil'
import { mirror } from '../src/judge/letter/mirror'
import { letterOf } from '../src/kana/letters'
import { boardOf, draw } from './support/board'
import { turnTo } from './support/family'
import { openParents } from './support/gate'
import { tapOn } from './support/hand'
import { linesOf, paperOf, writeInSquare } from './support/paper'
import { test } from './support/test'
import { visit } from './support/visit'

async function write(page, lines) {
  await expect(boardOf(page)).toHaveAttribute('data-state', 'tracing')
  for (const line of lines) await draw(page, line)
  await expect(boardOf(page)).toHaveAttribute('data-state', 'done')
}

test('a short line passes, bends longer, and is praised when she mends it', async ({ page }) => {
  await visit(page, '/write/ま?strictness=standard')
  await write(page, spoil(letterOf('ま'), { fault: 'short', stroke: 0 }))
  const tip = page.locator('[data-testid=tip][data-fault=short][data-stroke="0"]')
  await expect(tip).toHaveText('よこの せんを ながーく')
  await expect(page.getByTestId('hanamaru')).toHaveCount(0)
  const widthsAt = (...seconds) =>
    page
      .locator('.tip-bending g path')
      .first()
      .evaluate(
        (path: SVGPathElement, times) =>
          times.map((time) => (path.ownerSVGElement.setCurrentTime(time), path.getBBox().width)),
        seconds,
      )
  const [hers, bent, back] = await widthsAt(0, 2.2, 3.7)
  expect([bent > hers * 1.8, Math.round(back - hers)]).toEqual([true, 0])

  await expect(page.getByTestId('again')).toBeVisible()
  // She does not wait for that button.
  for (const line of linesOf('ま')) await draw(page, line)
  await expect(page.getByTestId('both-tries')).toHaveAttribute('data-mended', 'short')
  await expect(page.getByTestId('hanamaru')).toBeVisible()
  await expect(tip).toHaveCount(0)
})

test('a tiny つ is her parent’s one thing to work on, marks her worksheet, and is the snail’s fault too', async ({
  page,
}) => {
  await visit(page, '/write/つ')
  await write(page, spoil(letterOf('つ'), { fault: 'small' }))
  await expect(page.getByTestId('tip')).toHaveAttribute('data-fault', 'small')
  await openParents(page, 'progress/つ')
  await expect(page.getByTestId('shape')).toContainText('Write it larger')
  await turnTo(page, 'progress')
  await expect(page.getByTestId('to-work-on').getByRole('link', { name: 'つ' }).locator('svg')).toBeVisible()
  await turnTo(page, 'worksheets/つ')
  await expect(page.locator('.worksheets-preview [data-fault=small]').first()).toBeVisible()

  await visit(page, '/games/teach')
  await expect(boardOf(page)).toHaveAttribute('data-kana', 'つ')
  const width = () =>
    page
      .getByTestId('snails-letter')
      .locator('path')
      .evaluate((path: SVGPathElement) => (path.ownerSVGElement.setCurrentTime(9), path.getBBox().width))
  expect(await width()).toBeLessThan(35)
  await write(page, linesOf('つ'))
  expect(await width()).toBeGreaterThan(60)
})

test('a hook is shown before its stroke, and gets a star only if she made it', async ({ page }) => {
  await visit(page, '/trace/こ?strictness=exact')
  await expect(page.getByTestId('ending')).toHaveAttribute('data-ending', 'hane')
  await draw(page, spoil(letterOf('こ'), { fault: 'no-hook', stroke: 0 })[0])
  await expect(page.getByTestId('ending')).toHaveAttribute('data-ending', 'tome')
  await expect(page.getByTestId('well-ended')).toHaveCount(0)
  await tapOn(page, 'undo')
  await draw(page, linesOf('こ')[0])
  await expect(page.getByTestId('well-ended')).toHaveAttribute('data-ending', 'hane')
})

test('ねこ written wholly in a mirror turns round, brings the cat, and counts on the page of ね', async ({
  page,
}) => {
  await visit(page, '/paper')
  for (const [at, kana] of ['こ', 'ね'].entries())
    await writeInSquare(page, mirror(linesOf(kana)), page.locator('.row-square').nth(at))
  await expect(paperOf(page)).toHaveAttribute('data-text', 'こね')
  await tapOn(page, 'done')
  await expect(page.getByTestId('alive')).toHaveAttribute('data-word', 'ねこ')
  await expect(page.locator('.alive-turned')).toHaveCount(2)
  await openParents(page, 'progress/ね')
  await expect(page.getByTestId('parents')).toContainText('as its mirror image')
})
