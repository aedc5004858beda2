import { expect, type Locator, type Page } from '@playwright/test'
import { beatsOf } from '../src/kana/beats'
import { newChild } from '../src/learning/child'
import { boardOf, onBoard, strokeOf } from './support/board'
import { gateCode, passGate } from './support/gate'
import { centreOf, Hand } from './support/hand'
import { playOf } from './support/plays'
import { afterAYear, seedChildren } from './support/seed'
import { test } from './support/test'
import { settle, visit } from './support/visit'

const GAP_S = 0.2

/** The second tap comes once the first has brought up `next`, and is stamped as if it had come at once. */
async function doubleTap(page: Page, target: Locator, next: Locator = page.locator('main')) {
  await target.scrollIntoViewIfNeeded()
  const hand = await Hand.on(page)
  hand.pause(1)
  await hand.tapAgainAndAgain(await centreOf(target), 2, GAP_S, async () => {
    await expect(next.first()).toBeVisible()
    await settle(page)
  })
}

test('the second tap of a double tap does nothing on the screen that the first one opened', async ({
  page,
}) => {
  await afterAYear(page)
  await visit(page, '/chart')
  await doubleTap(page, page.getByRole('button', { name: 'ろ', exact: true }), boardOf(page))
  await expect(boardOf(page)).toHaveAttribute('data-kana', 'ろ')

  await visit(page, '/')
  await doubleTap(page, page.getByTestId('to-paper'), page.getByTestId('paper'))
  await expect(page.getByTestId('undo')).toBeDisabled()

  await visit(page, '/')
  await doubleTap(page, page.getByTestId('to-games'), page.locator('main:not(.home) button'))
  await expect(page).toHaveURL(/#\/games$/)
})

test('quick drumming counts, and so does a stroke begun at once', async ({ page }) => {
  await visit(page, '/games/beats')
  const hand = await Hand.on(page)
  const beats = beatsOf((await playOf(page).getAttribute('data-about'))!).length
  expect(beats).toBeGreaterThan(1)
  await hand.tapAgainAndAgain(await centreOf(page.getByTestId('drum')), beats, GAP_S, async () => undefined)
  await expect(playOf(page)).toHaveAttribute('data-state', 'won')

  await visit(page, '/trace/し')
  const line = await onBoard(page, strokeOf('し', 0))
  await hand.hurry([line.slice(0, 1), line], GAP_S, async () => undefined)
  await expect(boardOf(page)).toHaveAttribute('data-state', 'done')
})

test('the gate takes quick keys, and behind it one × removes one word', async ({ page }) => {
  const ownWords = ['いぬ', 'ねこ', 'うし'].map((text) => ({ text, kind: 'word' as const }))
  await seedChildren(page, { ...newChild('her'), ownWords })
  await page.goto('./#/parents/words')
  const key = (name: string) => page.getByTestId('gate').getByRole('button', { name, exact: true })
  const code = await gateCode(page)
  await doubleTap(page, key(code[0]!), page.getByTestId('gate'))
  await expect(page.getByTestId('gate').getByRole('textbox')).toHaveValue(code[0]!.repeat(2))
  await passGate(page)

  const removers = page.getByRole('button', { name: /^Remove/ })
  await expect(removers).toHaveCount(3)
  await doubleTap(page, removers.first())
  await expect(removers).toHaveCount(2)
})
