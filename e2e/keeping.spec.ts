import { expect, type Page, type Route } from '@playwright/test'
import { seeded } from '../src/geometry/chance'
import { newChild } from '../src/learning/child'
import { dayOf } from '../src/learning/day'
import { recordWord } from '../src/learning/progress'
import { ALLOWANCE } from '../src/storage/limits'
import { packInk } from '../src/storage/records/packInk'
import { drawingByHand, letterByHand } from '../src/storage/testing/keenChild'
import { loseConnection } from '../src/storage/testing/lostConnection'
import { FORMAT_VERSION } from '../src/storage/versions'
import { restoreChildren, saveBackup, type Inked } from './support/backup'
import { boardOf, draw, onBoard, strokeOf, writeLetter } from './support/board'
import { thing } from './support/garden'
import { openParents } from './support/gate'
import { Hand, tapOn } from './support/hand'
import { linesOf, paperOf, writeAlong, writeOnPaper } from './support/paper'
import { goTo, returnToForeground } from './support/site'
import { fakeClock, START, test } from './support/test'
import { visit } from './support/visit'

const TODAY = dayOf(START)
const told = (page: Page, text: string) => expect(paperOf(page)).toHaveAttribute('data-text', text)
const rowsOf = (page: Page) => page.getByTestId('writings').locator('li')
const parked = (page: Page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith('nazotte:parked:')).length)

async function drawStroke(page: Page) {
  const sheet = page.getByTestId('drawing')
  await expect(sheet.locator('canvas')).toBeVisible()
  await (await Hand.on(page)).stroke(await onBoard(page, linesOf('の')[0]!, 6, sheet))
}

/** As version 2 kept her: a creature of 30 strokes, a signpost, and く on her paper. */
const YUI: Inked = {
  child: ['もけ', 'ぺぺ'].reduce((she, text) => recordWord(she, text, TODAY), newChild('yui')),
  drawing: new Map([['もけ', { at: 1, ink: packInk(drawingByHand(false, seeded(1))) }]]),
  sheet: new Map([
    ['unfinished', { at: 1, letters: [packInk(letterByHand('く', false, seeded(1)))], helped: false }],
  ]),
}

async function deleteRow(page: Page, list: string, text: string) {
  const row = page.getByTestId(list).locator(`[data-text=${text}]`)
  await row.getByRole('button', { name: 'Delete' }).click()
  await row.getByRole('button', { name: 'Yes, delete it' }).click()
  await expect(row).toHaveCount(0)
}

test('with the database lost she draws and writes on; at home the app reloads, and both versions are there', async ({
  page,
}) => {
  await restoreChildren(page, TODAY, YUI)
  await page.evaluate(loseConnection)
  await visit(page, '/paper/draw/もけ')
  await drawStroke(page)
  await visit(page, '/paper')
  await writeOnPaper(page, 'し')
  await returnToForeground(page)
  await Promise.all([page.waitForEvent('load'), tapOn(page, 'back')])
  await expect.poll(() => parked(page)).toBe(0)

  await tapOn(page, 'to-paper')
  await told(page, 'く')
  await tapOn(page, 'undo', 'back', 'to-paper')
  await told(page, 'し')
  await visit(page, '/garden')
  const strokes = thing(page, 'もけ').locator('svg.thing-body path[fill]')
  await expect(strokes).toHaveCount(30)
  await visit(page, '/paper/draw/もけ')
  await tapOn(page, 'other-drawing', 'next')
  await expect(strokes).toHaveCount(1)

  await openParents(page, 'paper')
  await expect(rowsOf(page)).toContainText([/もけ/, /し.*Unfinished/, /もけ.*Another version/])
  await page.getByRole('button', { name: 'Show this one in the garden' }).click()
  await expect(rowsOf(page).first().locator('path[fill]')).toHaveCount(30)
})

test('a drawing that could not be read comes when it can, and her next stroke adds to it', async ({
  page,
}) => {
  await restoreChildren(page, TODAY, YUI)
  const reconnect = await page.evaluateHandle(loseConnection)
  await visit(page, '/paper/draw/もけ')
  await expect(page.getByTestId('undo')).toBeDisabled()
  await reconnect.evaluate((undo) => undo())
  await expect(page.getByTestId('undo')).toBeEnabled()
  await drawStroke(page)
  await tapOn(page, 'next')
  await expect(thing(page, 'もけ').locator('svg.thing-body path[fill]')).toHaveCount(31)
})

test('a word that she made up is on the paper until it has a stroke, and back there if she undoes that', async ({
  page,
}) => {
  await visit(page, '/paper')
  await writeAlong(page, 'ぬも')
  await tapOn(page, 'done', 'back', 'to-paper')
  await told(page, 'ぬも')
  await tapOn(page, 'done', 'next')
  await told(page, '')
  await tapOn(page, 'back', 'to-paper')
  await told(page, 'ぬも')
  await tapOn(page, 'done')
  await drawStroke(page)
  await tapOn(page, 'undo', 'back', 'to-garden')
  await expect(page.getByTestId('garden')).toBeVisible()
  await expect(thing(page, 'ぬも')).toHaveCount(0)
  await tapOn(page, 'back', 'to-paper')
  await told(page, 'ぬも')

  await tapOn(page, 'done')
  await drawStroke(page)
  await tapOn(page, 'back', 'to-garden')
  await thing(page, 'ぬも').press('Enter')
  await tapOn(page, 'write-again')
  await expect(boardOf(page)).toHaveAttribute('data-kana', 'ぬ')
  await visit(page, '/paper')
  await writeAlong(page, 'もへぬ')
  await tapOn(page, 'done', 'next')
  await writeOnPaper(page, 'く')
  await openParents(page, 'paper')
  await expect(rowsOf(page)).toHaveCount(3)
  await expect(page.locator('li[data-text=もへぬ]')).toContainText('With no help')
})

test('with her space full a word stays on the paper, and deleting takes out signposts and makes room', async ({
  page,
}) => {
  await restoreChildren(page, TODAY, YUI)
  await expect(page.getByTestId('space-used')).toContainText(/\d kB of 300 MB/)
  // As if she had years of other ink.
  const setSize = (state: number) =>
    page.evaluate(
      async (value) => {
        const opening = indexedDB.open('nazotte')
        await new Promise((resolve) => (opening.onsuccess = resolve))
        const transaction = opening.result.transaction('shelves', 'readwrite')
        transaction.objectStore('shelves').put(value, ['yui'])
        await new Promise((resolve) => (transaction.oncomplete = resolve))
        document.dispatchEvent(new Event('visibilitychange'))
      },
      { version: FORMAT_VERSION, state },
    )
  await setSize(0.8 * ALLOWANCE)
  await expect(page.getByTestId('storage-warnings')).toContainText(
    'More than 75 % of the space is used: Rabbit.',
  )
  await setSize(ALLOWANCE)
  await expect(page.getByTestId('storage-warnings')).toContainText('No room for a new writing')

  await visit(page, '/cards')
  await tapOn(page, 'card-new')
  await expect(page.getByTestId('card-new')).toBeVisible()
  await visit(page, '/paper')
  await told(page, 'く')
  await writeOnPaper(page, 'つ')
  await tapOn(page, 'done')
  await expect(page.locator('[data-testid=alive][data-phase=alive]')).toBeVisible()
  await tapOn(page, 'next')
  await told(page, 'くつ')

  await openParents(page, 'paper')
  await deleteRow(page, 'writings', 'もけ')
  await expect(page.getByTestId('storage-warnings')).not.toContainText('No room')
  await page.getByText('Signposts in the garden').click()
  await deleteRow(page, 'signposts', 'ぺぺ')
  await visit(page, '/garden')
  await expect(page.locator('[data-role=resident]')).toHaveCount(1)
  await expect(thing(page, 'くつ')).toBeVisible()
})

test.describe('on a first visit that loses the network', () => {
  test('she keeps her board, her ink is parked, and the screen comes when the network does', async ({
    page,
    context,
  }) => {
    await visit(page, '/trace/く')
    await context.setOffline(true)
    await writeLetter(page)
    await tapOn(page, 'back')
    await expect(page.getByTestId('waiting')).toBeVisible()
    await expect(boardOf(page)).toHaveAttribute('data-state', 'done')
    await (await Hand.on(page)).tap(page.getByTestId('waiting').getByRole('button'))
    await tapOn(page, 'to-cards')
    await expect(page.getByTestId('waiting')).toBeVisible()
    expect(await parked(page)).toBe(1)

    await context.setOffline(false)
    await expect(page.locator('.card-tiles')).toHaveCSS('display', 'flex')
    await expect.poll(() => parked(page)).toBe(0)
    // The chart's style is one that screens share, which failed along with the code that saves ink.
    await visit(page, '/chart')
    await expect(page.getByTestId('chart')).toHaveCSS('display', 'grid')
    await openParents(page, 'backup')
    expect(JSON.parse(await saveBackup(page)).children[0].letter['く'].attempts).toHaveLength(1)
  })

  test('a screen that comes late does not take her from what she has turned to', async ({ page }) => {
    await page.route('**/Chart-*.js', (route) => route.abort())
    await page.goto('./#/chart')
    await expect(page.getByTestId('waiting')).toBeVisible()
    await expect(page.getByTestId('to-lesson')).toBeVisible()
    await goTo(page, '/trace/く')
    await tapOn(page, 'back')
    await expect(page.getByTestId('waiting')).toBeVisible()
    await writeLetter(page)
    await expect(page.getByTestId('waiting')).toBeHidden()
    await page.unroute('**/Chart-*.js')
    const fetched = page.waitForEvent('requestfinished', (request) => request.url().includes('/Chart-'))
    await page.evaluate(() => dispatchEvent(new Event('online')))
    await fetched
    await tapOn(page, 'undo')
    await expect(boardOf(page)).toHaveAttribute('data-state', 'tracing')
    await tapOn(page, 'back')
    await expect(page.getByTestId('chart')).toBeVisible()
  })

  test('a request that hangs shows the snail, gives way to her strokes, and in the end is made again', async ({
    page,
  }) => {
    await fakeClock(page)
    const held: Route[] = []
    await page.route('**/{Chart,Garden}-*.js', (route) => void held.push(route))
    await page.goto('./#/garden', { waitUntil: 'commit' })
    await expect(page.getByTestId('waiting')).toBeVisible()
    await goTo(page, '/trace/あ')
    await tapOn(page, 'back')
    await draw(page, strokeOf('あ', 0))
    await held.find((route) => route.request().url().includes('/Chart-'))!.continue()
    await expect(page).toHaveURL(/#\/trace\//)
    await expect(boardOf(page)).toHaveAttribute('data-stroke', '1')

    await page.route('**/*.js', (route) => route.continue())
    await goTo(page, '/garden')
    await expect(page.locator('body')).toHaveAttribute('aria-busy', 'true')
    await page.clock.runFor(13_000)
    await expect(page.getByTestId('garden')).toBeVisible()
  })
})
