import { expect } from '@playwright/test'
import { ANY_WIDTH } from '../src/board/input/testHands'
import { seeded } from '../src/geometry/chance'
import type { Polyline } from '../src/geometry/point'
import { backwards, part, strokesOf } from '../src/judge/testChild'
import { ROUTES, zigzag } from '../src/judge/trace/testRoutes'
import { newChild } from '../src/learning/child'
import { dayOf } from '../src/learning/day'
import { recordWord } from '../src/learning/progress'
import { write } from '../src/learning/testing'
import { PROMPTS } from '../src/sound/prompts'
import { packInk } from '../src/storage/records/packInk'
import { restoreChildren } from './support/backup'
import { boardOf, draw, onBoard, openBoard, strokeOf, writeLetter } from './support/board'
import { madeUpInk } from './support/family'
import { centreOf, Hand } from './support/hand'
import { inkedPixels } from './support/pixels'
import { fakeSpeech, spoken } from './support/speech'
import { START, test } from './support/test'
import { visit } from './support/visit'

const SCRIBBLE: Polyline = [
  [20, 20],
  [90, 30],
  [15, 50],
  [95, 70],
  [20, 90],
  [60, 10],
]

for (const width of ANY_WIDTH)
  test(`with a finger ${width} px wide she picks a letter, hears it, traces it, and finds it on the chart`, async ({
    page,
  }) => {
    await fakeSpeech(page)
    await page.goto('')
    const hand = await Hand.on(page)
    hand.radius = width / 2
    await hand.tap(page.getByTestId('to-chart'))
    const tile = page.getByRole('button', { name: 'ぬ', exact: true })
    await hand.tap(tile)
    await expect.poll(() => spoken(page)).toContain('ぬ')
    expect(await writeLetter(page)).toBe('ぬ')
    await expect.poll(() => spoken(page)).toContain('花丸！')
    await hand.tap(page.getByTestId('back'))
    await expect(tile.locator('.chart-ink path')).toHaveCount(2)
    await page.reload()
    await expect(tile.locator('.chart-ink path')).toHaveCount(2)
    await expect(tile).toHaveAttribute('data-step', '2')
  })

test('the chart runs from the right, with its gaps, in tiles of at least 64 px', async ({ page }) => {
  await page.setViewportSize({ width: 820, height: 1180 })
  await page.goto('#/chart')
  const tiles = page.getByTestId('chart').getByRole('button')
  await expect(tiles).toHaveCount(46)
  const at = (kana: string) => centreOf(tiles.filter({ hasText: kana }))
  expect((await at('あ')).x).toBeGreaterThan((await at('か')).x)
  expect([(await at('ゆ')).y, (await at('を')).y]).toEqual([(await at('む')).y, (await at('も')).y])
  expect((await tiles.first().boundingBox())!.width).toBeGreaterThanOrEqual(64)
  await (await Hand.on(page)).tap(page.getByRole('button', { name: /^が：/ }))
  await expect(tiles).toHaveCount(35)
})

test('a scribble fades and does not advance the letter', async ({ page }) => {
  const { board } = await openBoard(page, 'あ')
  await draw(page, SCRIBBLE)
  await expect(page.locator('.board-fading')).toHaveCSS('opacity', '0')
  await expect(board).toHaveAttribute('data-stroke', '0')
  expect(await inkedPixels(page)).toBe(0)
})

test('a backwards stroke passes at the gentle level, and at standard makes the starting dot pulse', async ({
  page,
}) => {
  const reversed = backwards(strokeOf('あ', 0))
  const { board } = await openBoard(page, 'あ', '?strictness=standard')
  await draw(page, reversed)
  await expect(page.locator('.signpost-pulse')).toBeAttached()
  await expect(board).toHaveAttribute('data-stroke', '0')
  await page.reload()
  await openBoard(page, 'あ')
  await draw(page, reversed)
  await expect(board).toHaveAttribute('data-stroke', '1')
})

for (const [name, route] of Object.entries(ROUTES)) {
  test(`a child who ${name} finishes け`, async ({ page }) => {
    const { board } = await openBoard(page, 'け')
    for (const line of route(strokesOf('け'))) {
      await draw(page, line)
      await expect(page.locator('.board-fading')).toHaveCount(0)
    }
    await expect(board).toHaveAttribute('data-state', 'done')
  })
}

test('her piece stays, the board shows what is left, and afterwards the taught way', async ({ page }) => {
  const { board } = await openBoard(page, 'し')
  const line = strokeOf('し', 0)
  await draw(page, part(line, 0.4, 1))
  const leftLength = () =>
    page.locator('.board-left').evaluate((path: SVGPathElement) => path.getTotalLength())
  await expect.poll(leftLength).toBeCloseTo(0.4 * line.length, -1)
  await expect(page.locator('.demonstration')).toHaveCount(0)
  expect(await inkedPixels(page)).toBeGreaterThan(0)
  await draw(page, part(line, 0, 0.4))
  await expect(board).toHaveAttribute('data-state', 'done')
  await expect(page.locator('.demonstration path')).toHaveCount(1)
})

test('she cannot get stuck: a finger leads, she pushes the snail, and it draws what she cannot', async ({
  page,
}) => {
  await fakeSpeech(page)
  await page.goto('#/chart')
  const hand = await Hand.on(page)
  const tile = page.getByRole('button', { name: 'い', exact: true })
  await hand.tap(tile)
  const [board, snail] = [boardOf(page), page.getByTestId('waiting-snail')]
  for (let miss = 1; miss <= 4; miss++) {
    await draw(page, SCRIBBLE)
    await expect(page.getByTestId('finger')).toHaveCount(miss < 2 ? 0 : 1)
    await expect(snail).toHaveCount(miss < 4 ? 0 : 1)
  }
  await expect.poll(() => spoken(page)).toContain(PROMPTS.pushSnail.spoken)

  const start = await centreOf(snail)
  const push = await onBoard(page, zigzag(strokeOf('い', 0), 4, 6))
  await hand.down(push[0]!)
  await hand.along(push.slice(1))
  expect((await centreOf(snail)).y, 'it follows her finger').toBeGreaterThan(start.y + 200)
  await hand.up()
  await expect(board).toHaveAttribute('data-stroke', '1')

  for (let miss = 1; miss <= 7; miss++) {
    await expect(board).toHaveAttribute('data-stroke', '1')
    await draw(page, SCRIBBLE)
  }
  await expect(board).toHaveAttribute('data-state', 'done')
  await expect.poll(async () => (await spoken(page)).slice(-2)).toEqual(['できたね！', PROMPTS.tried.spoken])
  await expect(page.getByTestId('hanamaru')).toHaveCount(0)
  await expect.poll(() => inkedPixels(page)).toBe(0)

  await openBoard(page, 'し')
  await writeLetter(page)
  await expect(page.getByTestId('hanamaru')).toBeVisible()
  await hand.tap(page.getByTestId('back'))
  await expect(page.locator('[data-kana=し] .chart-ink')).toBeVisible()
  await expect(tile).toHaveText('い')
})

test('saved ink that does not read as its letter gives way to print, wherever it is there to be read', async ({
  page,
}) => {
  const day = dayOf(START)
  const good = (kana: string) => packInk(madeUpInk(kana, 1, seeded(kana)))
  const tangle = packInk([{ points: SCRIBBLE, times: SCRIBBLE.map(() => 0), crayon: 'red' }])
  const kept = (...inks: string[]) => ({
    attempts: inks.map((ink, at) => ({ at, day, step: 1 as const, helped: true, closeness: 0, ink })),
  })
  const her = write(newChild('her', { kanaName: 'くつ' }), 'くつ', day)
  await restoreChildren(page, day, {
    child: recordWord(her, 'くつ', day),
    letter: new Map([
      ['く', kept(good('く'), tangle)],
      ['つ', kept(tangle)],
    ]),
    word: new Map([['くつ', { at: 1, letters: [tangle, good('ツ')] }]]),
  })
  await visit(page, '/chart')
  await expect(page.locator('[data-kana=く] .chart-ink path')).toHaveAttribute('d', /^M(5|6)\d/)
  await expect(page.locator('[data-kana=つ]')).toHaveText('つ')
  await visit(page, '/')
  await expect(page.getByTestId('name').locator('path')).toHaveCount(3)
  await expect(page.getByTestId('name')).toHaveText('く')
  await visit(page, '/garden')
  await expect(page.locator('.thing-letters:has(path)')).toHaveText('く')
})

test('an unknown route or letter leads to the chart', async ({ page }) => {
  for (const route of [
    '/nowhere',
    '/trace/字',
    '/trace/',
    '/trace/ああ',
    '/trace/%E3%8',
    '/word/ぬぬぬ',
    '/constructor',
  ]) {
    await openBoard(page, 'あ')
    await page.goto(`#${route}`)
    await expect(page.getByTestId('chart'), route).toBeVisible()
  }
})

test('a link that is followed just as a screen opens leads where it points', async ({ page }) => {
  for (const route of ['/trace/あ', '/word/くつ']) {
    await page.goto('./#/')
    await page.reload()
    await page.evaluate(async (opening) => {
      // The browser changes the address at once, and tells the page a moment later.
      await new Promise<void>((changed) => {
        const observer = new MutationObserver(() => {
          if (!document.querySelector('[data-testid=board]')) return
          observer.disconnect()
          history.replaceState(null, '', '#/garden')
          changed()
        })
        observer.observe(document.body, { childList: true, subtree: true })
        location.hash = opening
      })
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame)
      dispatchEvent(new Event('hashchange'))
    }, route)
    await expect(page.getByTestId('garden'), route).toBeVisible()
  }
})

test('a screen that crashes shows a way home', async ({ page }) => {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => {
      throw new Error('broken')
    }
  })
  await page.goto('#/trace/あ')
  await expect(page.getByTestId('crash')).toBeVisible()
  await expect(boardOf(page)).toHaveCount(0)
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'おうちへ' }).tap()])
  await expect(page.getByTestId('to-lesson')).toBeVisible()
})
