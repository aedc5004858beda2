import { expect, type Page } from '@playwright/test'
import type { Polyline } from '../../src/geometry/point'
import { onBoard, writeAndGoOn } from './board'
import { Hand } from './hand'
import { playOf, winAndGoOn } from './plays'

/** The guides of the line on the board, as they are drawn there. */
const guidesOf = (page: Page): Promise<Polyline[]> =>
  page.getByTestId('line-guide').evaluateAll((paths) =>
    paths.map((path) =>
      path
        .getAttribute('d')!
        .slice(1)
        .split('L')
        .map((pair) => pair.split(' ').map(Number)),
    ),
  )

export async function drawLine(page: Page) {
  const board = page.getByTestId('warm-up')
  await expect(board).toHaveAttribute('data-state', 'tracing')
  const hand = await Hand.on(page)
  for (const guide of await guidesOf(page)) await hand.stroke(await onBoard(page, guide, 5, board))
  await expect(board).toHaveAttribute('data-state', 'done')
}

export async function warmUp(page: Page) {
  await drawLine(page)
  await (await Hand.on(page)).tap(page.getByTestId('next'))
}

/** Writes the word on the board, watches it come alive, goes on, and gives the word. */
export async function writeWord(page: Page): Promise<string> {
  const word = (await page.getByTestId('word-strip').getAttribute('data-word'))!
  for (const kana of word) expect(await writeAndGoOn(page)).toBe(kana)
  await expect(page.getByTestId('alive')).toHaveAttribute('data-phase', 'alive')
  await (await Hand.on(page)).tap(page.getByTestId('next'))
  return word
}

export const offeredWords = (page: Page) =>
  page.getByTestId('offered-word').evaluateAll((all) => all.map((each) => each.getAttribute('aria-label')!))

/** Takes the first picture on offer, goes on to the board, and gives its word. */
async function chooseWord(page: Page): Promise<string> {
  const hand = await Hand.on(page)
  await hand.tap(page.getByTestId('offered-word').first())
  const [word] = await offeredWords(page)
  await hand.tap(page.getByTestId('next'))
  await expect(page.getByTestId('word-strip')).toHaveAttribute('data-word', word!)
  return word!
}

/** From the warm-up to the lesson's last page. */
export async function runLesson(page: Page) {
  await warmUp(page)
  const opening = await writeWord(page)
  await expect(page.getByTestId('board')).toBeVisible()
  const letters: string[] = []
  const plays: string[] = []
  while (!(await page.getByTestId('word-choice').isVisible())) {
    if (await playOf(page).isVisible()) plays.push(await winAndGoOn(page))
    else letters.push(await writeAndGoOn(page))
  }
  await chooseWord(page)
  const word = await writeWord(page)
  await expect(page.getByTestId('lesson-end')).toBeVisible()
  return { opening, letters, plays, word }
}
