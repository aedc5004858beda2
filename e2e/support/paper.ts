import { expect, type Page } from '@playwright/test'
import type { Polyline } from '../../src/geometry/point'
import { modelOf } from '../../src/kana/models'
import { onBoard } from './board'
import { Hand } from './hand'

export const paperOf = (page: Page) => page.getByTestId('paper')

/** Writes in the square that is due, by touch, and does not wait to be answered. */
export async function writeInSquare(
  page: Page,
  lines: readonly Polyline[],
  square = page.getByTestId('square'),
): Promise<void> {
  const strokes = await Promise.all(lines.map((line) => onBoard(page, line, 6, square)))
  for (const stroke of strokes) await (await Hand.on(page)).stroke(stroke)
}

export const linesOf = (kana: string): Polyline[] => modelOf(kana).map(({ points }) => points)

/** Writes each letter and waits until it has been read. */
export async function writeOnPaper(page: Page, text: string): Promise<void> {
  await expect(paperOf(page)).toBeVisible()
  let told = (await paperOf(page).getAttribute('data-text')) ?? ''
  for (const kana of text) {
    await writeInSquare(page, linesOf(kana))
    await expect(paperOf(page)).toHaveAttribute('data-text', (told += kana))
  }
}

/** Writes from the first square on without a pause, as a quick child does. The word must fit the glass. */
export async function writeAlong(page: Page, text: string): Promise<void> {
  await expect(page.getByTestId('square')).toBeVisible()
  for (const [at, kana] of [...text].entries())
    await writeInSquare(page, linesOf(kana), page.locator('.row-square').nth(at))
}
