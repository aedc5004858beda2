import { readFileSync } from 'node:fs'
import { expect, type Page } from '@playwright/test'
import type { Ink } from '../src/geometry/ink'
import { plantGarden } from './support/garden'
import { passGate } from './support/gate'
import { Hand, tapOn } from './support/hand'
import { writeAlong } from './support/paper'
import { coloursOf } from './support/png'
import { fakeSpeech } from './support/speech'
import { test } from './support/test'
import { visit } from './support/visit'

// prettier-ignore
const CREATURE: Ink = [
  { points: [[10, 50], [100, 50]], times: [0, 100], crayon: 'green' },
  { points: [[20, 50], [55, 5], [90, 50]], times: [0, 0, 0], crayon: 'blue', fill: 'yellow' },
]

const named = (page: Page, name: string) => page.getByRole('button', { name, exact: true })

test.beforeEach(({ page }) => fakeSpeech(page))

test('her red cat learns to fly, is made plain and back again, and flies red in the garden', async ({
  page,
}) => {
  await plantGarden(page, ['ねこ'], { looks: { ねこ: { colour: 'red' } } })
  await visit(page, '/paper')
  await writeAlong(page, 'ねことぶ')
  await tapOn(page, 'done')
  const red = page.getByTestId('creature').locator('[data-colour=red]')
  await expect(page.getByTestId('alive')).toHaveAttribute('data-phase', 'alive')
  await expect(page.getByTestId('creature')).toHaveAttribute('data-motion', 'flies')
  await expect(red).toBeVisible()

  await tapOn(page, 'plain')
  await expect(red).toHaveCount(0)
  await tapOn(page, 'plain', 'to-garden')
  await expect(page.locator('[data-thing=ねこ][data-habitat=air] [data-colour=red]')).toBeVisible()
})

test('of two things with a look, one button makes plain the one that she named last', async ({ page }) => {
  await plantGarden(page, ['ねこ', 'いぬ'], { looks: { ねこ: { colour: 'red' }, いぬ: { colour: 'blue' } } })
  await visit(page, '/paper')
  await writeAlong(page, 'ねこといぬ')
  await tapOn(page, 'done')
  await expect(page.getByTestId('alive')).toHaveAttribute('data-phase', 'alive')
  await tapOn(page, 'plain')
  const creatures = page.getByTestId('creature')
  await expect(creatures.locator('[data-colour=blue]')).toHaveCount(0)
  await expect(creatures.locator('[data-colour=red]')).toBeVisible()
})

test('her blue cat and her own creature are in home’s row, on her card and in its PNG', async ({ page }) => {
  await plantGarden(page, ['ねこ', 'もけ'], {
    looks: { ねこ: { colour: 'blue' } },
    drawings: { もけ: CREATURE },
  })
  await visit(page, '/')
  await expect(page.locator('.home-parade [data-colour=blue]')).toBeVisible()
  await expect(page.locator('.home-parade [data-figure=もけ] [data-fill=yellow]')).toBeVisible()

  const hand = await Hand.on(page)
  await tapOn(page, 'to-cards', 'card-new')
  await hand.tap(named(page, 'ほしぞら'))
  await hand.tap(named(page, 'すきな ことば'))
  await tapOn(page, 'next', 'next')
  for (const word of ['ねこ', 'もけ']) await hand.tap(page.getByTestId('card-tray').getByLabel(word))
  await tapOn(page, 'next', 'next', 'next')
  await expect(page.locator('[data-step=done] [data-colour=blue]')).toBeVisible()

  await tapOn(page, 'card-grown-up')
  await passGate(page)
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByTestId('card-share').click(),
  ])
  const [cat, creature, paint] = await coloursOf(page, readFileSync(await download.path()), [
    [54, 64],
    [26, 71.7],
    [26, 68],
  ])
  expect(cat![2]! - cat![0]!, 'the cat is bluer than the night sky').toBeGreaterThan(110)
  expect(creature).toEqual([0x2f, 0x91, 0x53, 255])
  expect(paint).toEqual([0xff, 0xe2, 0x3d, 255])
})
