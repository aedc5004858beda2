import { expect, type Page } from '@playwright/test'
import { WARM_UP_LINES, type WarmUp } from '../../src/learning/activities/warmUpKind'
import { onBoard, writeAndGoOn } from './board'
import { Hand } from './hand'
import { playOf, winAndGoOn } from './plays'

export async function warmUp(page: Page) {
  const board = page.getByTestId('warm-up')
  const hand = await Hand.on(page)
  const line = WARM_UP_LINES[(await board.getAttribute('data-line')) as WarmUp]
  await hand.stroke(await onBoard(page, line, 5, board))
  await hand.tap(page.getByTestId('next'))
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
  return { letters, plays, word }
}
