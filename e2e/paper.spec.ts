import AxeBuilder from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import type { Polyline } from '../src/geometry/point'
import { newChild } from '../src/learning/child'
import { dayOf } from '../src/learning/day'
import { recordWord } from '../src/learning/progress'
import { scribbleOf } from '../src/sheet/testing'
import { SCREEN_PROMPTS } from '../src/sound/screenPrompts'
import { onBoard } from './support/board'
import { openParents } from './support/gate'
import { centreOf, Hand, PALM_RADIUS, tapOn } from './support/hand'
import { linesOf, paperOf, writeAlong, writeInSquare, writeOnPaper } from './support/paper'
import { inkAt } from './support/pixels'
import { seedChildren } from './support/seed'
import { fakeSpeech, spoken } from './support/speech'
import { START, test } from './support/test'
import { visit } from './support/visit'

const TODAY = dayOf(START)
// prettier-ignore
const UNREADABLE: Polyline[] = [[[15, 90], [55, 15], [95, 90], [15, 90]], [[15, 20], [95, 20]], [[55, 50], [55, 100]]]
const told = (page: Page, text: string) => expect(paperOf(page)).toHaveAttribute('data-text', text)

async function comesAlive(page: Page, button: string, word: string) {
  await tapOn(page, button)
  await expect(page.locator('[data-testid=alive][data-phase=alive]')).toHaveAttribute('data-word', word)
}

test.beforeEach(({ page }) => fakeSpeech(page))

test('on a first visit she writes under a resting hand, adds ゛, rubs out, reloads, and a panda comes', async ({
  page,
}) => {
  await visit(page, '/paper')
  const hand = await Hand.on(page)
  const square = page.getByTestId('square')
  const first = (await square.boundingBox())!
  expect(first.width).toBeGreaterThanOrEqual(200)
  expect(first.height).toBeCloseTo(first.width)

  await hand.down({ x: first.x + 3.5 * first.width, y: first.y + first.height - 20 }, 1, PALM_RADIUS)
  await writeOnPaper(page, 'は')
  await hand.up(1)
  expect(await spoken(page)).toContain('ハ')
  await writeInSquare(page, linesOf('ぱ').slice(-1), page.locator('.row-square').first())
  await writeInSquare(page, UNREADABLE, page.locator('.row-square').nth(1))
  await tapOn(page, 'done')
  await told(page, 'ぱ?')
  await expect(paperOf(page).locator('.snail-puzzled')).toBeVisible()
  await tapOn(page, 'clear')
  await told(page, 'ぱ')

  await tapOn(page, 'show')
  await hand.tap(page.locator('[data-kana=ん]'))
  await tapOn(page, 'take')
  await expect(paperOf(page).locator('.paper-guide')).toBeVisible()
  await tapOn(page, 'back', 'to-paper')
  await expect(paperOf(page).locator('.paper-guide')).toBeVisible()
  await writeOnPaper(page, 'ん')
  await page.reload()
  await told(page, 'ぱん')
  await writeInSquare(page, linesOf('だ'))
  await comesAlive(page, 'done', 'パンダ')
  await expect(page.getByTestId('usual')).toHaveText('パンダ')
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])

  await openParents(page, 'paper')
  await expect(page.getByTestId('writings').locator('li')).toContainText([/ぱんだ.*パンダ.*With a guide/])
  await expect(page.getByTestId('writings').locator('path')).toHaveCount(
    [...'ぱんだ'].flatMap(linesOf).length,
  )
})

test('on a phone she mends a word after ✓, with a letter put in and a late ゛ where the glass was full', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 })
  await visit(page, '/paper')
  await writeAlong(page, 'ねことふ')
  const last = page.locator('.row-square').nth(3)
  const place = await last.boundingBox()
  await told(page, 'ねことふ')
  expect(await last.boundingBox()).toEqual(place)
  await writeInSquare(page, linesOf('ぶ').slice(-2), last)
  await writeInSquare(page, linesOf('ぬ'), page.locator('.row-square').first())
  await tapOn(page, 'done', 'draw', 'previous')
  await told(page, 'ねことぶぬ')
  await tapOn(page, 'undo', 'undo', 'clear')
  await (await Hand.on(page)).tap(page.getByTestId('insert').nth(2))
  await writeInSquare(page, linesOf('が'))
  await told(page, 'ねこがとぶ')
})

test('ink stays under a slow finger, and catches up when it stops', async ({ page }) => {
  await visit(page, '/paper')
  const hand = await Hand.on(page)
  const { x, y, width } = (await page.getByTestId('square').boundingBox())!
  const at = (along: number) => ({ x: x + 40 + along, y: y + 100 })
  await hand.down(at(0))
  for (const along of [20, 22, 24, 26, 28, 30]) {
    await hand.move(at(along))
    await expect.poll(() => inkAt(page, [at(along)])).toEqual([1])
  }
  await expect.poll(() => inkAt(page, [at(30 + (3.5 * width) / 109 - 2)])).toEqual([1])
})

test('she picks the sweet, not the rain, and making it red answers the riddle', async ({ page }) => {
  const wish = { day: TODAY, visitor: 'さる', word: 'いちご', riddle: 'red-food', granted: false }
  await seedChildren(page, { ...newChild('yui'), wish })
  await visit(page, '/garden')
  await tapOn(page, 'visitor')
  await expect(page.getByTestId('riddle')).toHaveAccessibleName('なにか あかい たべものを かいて')
  await writeAlong(page, 'あかいあめ')
  await comesAlive(page, 'done', 'あめ')
  await expect(page.getByTestId('meaning').getByTestId('creature')).toHaveCount(2)
  await expect(page.getByTestId('next')).toHaveCount(0)
  await tapOn(page, 'done', 'done')
  await told(page, 'あかいあめ')
  await (await Hand.on(page)).tap(page.getByRole('button', { name: '飴' }))
  await expect.poll(() => spoken(page)).toContain(SCREEN_PROMPTS.wishThanks.spoken)
  await expect(page.getByTestId('creature')).toHaveCount(2)
  await tapOn(page, 'next')
  await expect(page.getByTestId('visitor')).toHaveAttribute('data-granted', 'true')
  await expect(page.locator('[data-thing=あめ2] [data-colour=red]')).toBeVisible()
  await expect(page.locator('[data-thing=あめ]')).toHaveCount(0)
})

test('she draws a word that she made up and one of her family’s, and both live in the garden', async ({
  page,
}) => {
  const child = { ...newChild('yui'), ownWords: [{ text: 'ゆうた', kind: 'family' as const }] }
  await seedChildren(page, recordWord(child, 'ゆうた', TODAY))
  const hand = await Hand.on(page)
  const draw = async (word: string) => {
    await expect(page.getByTestId('drawing')).toHaveAttribute('data-word', word)
    await hand.stroke(await onBoard(page, linesOf('の')[0]!, 6, page.getByTestId('drawing')))
  }
  const drawn = (word: string) => expect(page.locator(`[data-thing=${word}] svg.thing-body`)).toBeVisible()

  await visit(page, '/paper')
  await writeAlong(page, 'ぬも')
  await tapOn(page, 'done')
  await draw('ぬも')
  await expect.poll(() => spoken(page)).toContain('ヌモ')
  await comesAlive(page, 'next', 'ぬも')
  await tapOn(page, 'to-garden')
  await drawn('ぬも')

  await hand.tap(page.getByRole('button', { name: 'ゆうた', exact: true }))
  await tapOn(page, 'draw')
  await draw('ゆうた')
  await tapOn(page, 'next')
  await drawn('ゆうた')
  await page.reload()
  await drawn('ゆうた')
  await drawn('ぬも')
})

test('the paints wait for her unknown word, and her drawing is on the stage though she left half way', async ({
  page,
}) => {
  await visit(page, '/paper')
  await writeAlong(page, 'ぬもがねる')
  await comesAlive(page, 'done', 'ぬも')
  await tapOn(page, 'next', 'draw')
  await (await Hand.on(page)).stroke(await onBoard(page, linesOf('の')[0]!, 6, page.getByTestId('drawing')))
  await tapOn(page, 'back', 'to-paper')
  await expect(page.locator('[data-testid=creature][data-thing=ぬも] path').first()).toBeVisible()
  await expect(page.getByTestId('draw')).toHaveCount(0)
})

test('her stage stays: she carries the cat, writes on under a palm, comes back, and undoes a fresh start', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await visit(page, '/paper')
  const hand = await Hand.on(page)
  const cat = page.locator('[data-testid=creature][data-thing=ねこ]')
  const resting = () => expect(page.getByTestId('stage')).not.toHaveAttribute('data-acting')
  await writeAlong(page, 'ねこわねる')
  await comesAlive(page, 'done', 'ねこ')
  await expect(page.locator('[data-hopped]')).toHaveText('は')
  await resting()
  const from = await centreOf(cat)
  await hand.stroke([0, 1, 2, 3].map((step) => ({ x: from.x - 100 * step, y: from.y })))
  await expect.poll(async () => (await centreOf(cat)).x).toBeCloseTo(from.x - 300, -1)

  const there = await centreOf(cat)
  await hand.down(there, 1, PALM_RADIUS)
  await writeAlong(page, 'うみ')
  await hand.move({ x: there.x + 150, y: there.y }, 1)
  await hand.up(1)
  await tapOn(page, 'done', 'back', 'to-paper')
  await expect(page.getByTestId('scene')).toHaveAttribute('data-place', 'seaside')
  await expect(cat).toHaveAttribute('data-motion', 'sleeps')
  expect((await centreOf(cat)).x).toBeCloseTo(there.x, -1)

  await tapOn(page, 'fresh-stage')
  await expect(cat).toHaveCount(0)
  await tapOn(page, 'old-stage')
  await expect(cat).toBeVisible()
})

test('a scribble over her letter comes alive by itself, is never called a letter, and leaves the letter', async ({
  page,
}) => {
  await visit(page, '/paper')
  await writeOnPaper(page, 'ま')
  const said = (await spoken(page)).length
  for (const kind of ['zigzag', 'loops'] as const)
    await writeInSquare(page, [scribbleOf(kind, 320, 80, [40, 55])], page.locator('.row-square').nth(1))
  await expect(page.getByTestId('scribble').first()).toBeVisible()
  await told(page, 'ま')
  await expect.poll(async () => (await spoken(page))[said]).toBe('ニョロニョロが、')
})
