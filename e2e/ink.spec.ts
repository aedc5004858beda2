import { expect, type Page } from '@playwright/test'
import { boardOf, draw, onBoard, openBoard, strokeOf } from './support/board'
import type { Spot } from './support/hand'
import { arcAround, inkAt, inkedPixels, thicknessAt } from './support/pixels'
import { test } from './support/test'

async function openFree(page: Page) {
  const { hand } = await openBoard(page, 'あ')
  await hand.tap(page.getByTestId('free'))
  await expect(page.getByTestId('free')).toHaveAttribute('aria-pressed', 'true')
  return hand
}

async function expectRound(page: Page, centre: Spot, from?: number, to?: number) {
  await expect
    .poll(async () => Math.min(...(await inkAt(page, arcAround(centre, 13.5, from, to)))))
    .toBeGreaterThan(0.9)
  expect(Math.max(...(await inkAt(page, arcAround(centre, 16.5, from, to))))).toBeLessThan(0.1)
}

for (const deviceScaleFactor of [1, 2]) {
  test.describe(`at pixel ratio ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor })

    test('ink is 30 px wide at any speed, and round up to her fingertip, before and after she lifts', async ({
      page,
    }) => {
      const hand = await openFree(page)
      const side = (await boardOf(page).boundingBox())!.width
      expect(await page.locator('canvas').first().getAttribute('width')).toBe(
        `${Math.round(side) * deviceScaleFactor}`,
      )
      for (const [y, spacing] of [
        [20, 0.5],
        [40, 12],
      ] as const) {
        const line = await onBoard(
          page,
          [
            [20, y],
            [44, y],
          ],
          spacing,
        )
        const check = async () => {
          await expectRound(page, line.at(-1)!, -90, 90)
          await expectRound(page, line[0]!, 90, 270)
          expect(await thicknessAt(page, line[Math.floor(line.length / 2)]!)).toBeCloseTo(30.2, 0)
        }
        await Promise.all([hand.down(line[0]!), ...line.slice(1).map((spot) => hand.move(spot))])
        await check()
        await hand.up()
        await check()
      }
    })
  })
}

test('a sharp turn has a round join, and a tap leaves a round dot', async ({ page }) => {
  const { hand } = await openBoard(page, 'く')
  const [start, corner, end, dot] = [
    { x: 900, y: 200 },
    { x: 600, y: 240 },
    { x: 900, y: 280 },
    { x: 700, y: 600 },
  ]
  await hand.down(start!)
  await hand.along([corner!, end!])
  await expectRound(page, corner!, 100, 260)
  await hand.up()
  await hand.stroke([dot!])
  await expectRound(page, dot!)
})

test('ink runs ahead of a quick finger, and none of that is kept or left behind', async ({ page }) => {
  await page.addInitScript(() => {
    PointerEvent.prototype.getPredictedEvents = function () {
      return [new PointerEvent('pointermove', { clientX: this.clientX + 28, clientY: this.clientY })]
    }
  })
  const hand = await openFree(page)
  const lead = page.locator('.ink-lead')
  const fronts = await lead.evaluateHandle((stub) => {
    const seen: number[] = []
    addEventListener('pointermove', () => seen.push(stub.getBoundingClientRect().right))
    return seen
  })
  await hand.down({ x: 600, y: 400 })
  await hand.along([610, 620, 660, 700].map((x) => ({ x, y: 400 })))
  await expect.poll(() => fronts.evaluate((seen) => seen.slice(-3).map(Math.round))).toEqual([0, 703, 743])
  await expect(lead, 'once she stops').toBeHidden()
  await Promise.all([hand.move({ x: 740, y: 400 }), hand.up()])
  await expect(lead).toBeHidden()
  await expectRound(page, { x: 740, y: 400 }, -90, 90)
})

test('ink narrows in proportion on a board under 450 px', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 })
  const hand = await openFree(page)
  const line = await onBoard(page, [
    [20, 50],
    [80, 50],
  ])
  await hand.stroke(line)
  const side = (await boardOf(page).boundingBox())!.width
  await expect.poll(() => thicknessAt(page, line[9]!)).toBeCloseTo((30 * side) / 450, 0)
})

test('rotating, Split View and a new pixel ratio keep her ink sharp and in place', async ({ page }) => {
  const { board, hand } = await openBoard(page, 'ほ')
  const sizes = [
    [1180, 820, 1],
    [820, 1180, 1],
    [507, 820, 1],
    [507, 820, 2],
  ] as const
  for (const [index, [width, height, deviceScaleFactor]] of sizes.entries()) {
    await hand.cdp.send('Emulation.setDeviceMetricsOverride', {
      width,
      height,
      deviceScaleFactor,
      mobile: false,
    })
    const pixelsPerPx = () =>
      page
        .locator('canvas')
        .first()
        .evaluate((c: HTMLCanvasElement) => [innerWidth, +(c.width / c.clientWidth).toFixed(1)])
    // Emulation announces a new size, but not a new ratio alone.
    if (deviceScaleFactor === 1) await expect.poll(pixelsPerPx).toEqual([width, 1])
    await draw(page, strokeOf('ほ', index))
    await expect(board).toHaveAttribute('data-stroke', `${index + 1}`)
    expect(await pixelsPerPx()).toEqual([width, deviceScaleFactor])
    for (let earlier = 0; earlier <= index; earlier++) {
      expect(Math.min(...(await inkAt(page, await onBoard(page, strokeOf('ほ', earlier)))))).toBe(1)
    }
  }
})

test('undo takes back a stroke, and reverses a clear', async ({ page }) => {
  const { board, hand } = await openBoard(page, 'あ')
  await draw(page, strokeOf('あ', 0))
  await draw(page, strokeOf('あ', 1))
  for (const [tool, strokes] of [
    ['clear', 0],
    ['undo', 2],
    ['undo', 1],
    ['undo', 0],
  ] as const) {
    await hand.tap(page.getByTestId(tool))
    await expect(board).toHaveAttribute('data-stroke', `${strokes}`)
    expect((await inkedPixels(page)) > 0).toBe(strokes > 0)
  }
})

test('she draws with the crayon that she picks', async ({ page }) => {
  const hand = await openFree(page)
  await hand.tap(page.getByTestId('crayons'))
  await hand.tap(page.getByRole('button', { name: 'あか', exact: true }))
  await draw(page, [
    [40, 54.5],
    [70, 54.5],
  ])
  const middle = () =>
    page
      .locator('canvas')
      .first()
      .evaluate((c: HTMLCanvasElement) => [
        ...c.getContext('2d')!.getImageData(c.width / 2, c.height / 2, 1, 1).data,
      ])
  await expect.poll(middle).toEqual([0xd9, 0x44, 0x4f, 255])
})

test('React does not render while her finger moves, and no canvas is left behind', async ({ page }) => {
  await page.addInitScript(() => {
    const hook = { supportsFiber: true, commits: 0, inject: () => 1, onCommitFiberRoot: () => hook.commits++ }
    Reflect.set(window, '__REACT_DEVTOOLS_GLOBAL_HOOK__', hook)
  })
  const commits = () => page.evaluate(() => Reflect.get(window, '__REACT_DEVTOOLS_GLOBAL_HOOK__').commits)
  const { board, hand } = await openBoard(page, 'の')
  const line = await onBoard(page, strokeOf('の', 0), 5)
  const before = await commits()
  await hand.down(line[0]!)
  await hand.along(line.slice(1))
  await expect(page.locator('.demonstration')).toBeHidden()
  expect(await commits()).toBe(before)
  await hand.up()
  await expect(board).toHaveAttribute('data-state', 'done')
  expect(await commits()).toBeGreaterThan(before)
  await hand.tap(page.getByTestId('next'))
  await expect(board).toHaveAttribute('data-kana', 'は')
  await expect(page.locator('canvas')).toHaveCount(1)
})
