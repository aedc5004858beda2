import { expect, type Page } from '@playwright/test'
import type { Polyline } from '../../src/geometry/point'
import { modelOf } from '../../src/kana/models'
import { onBoard } from './board'
import { Hand } from './hand'

export const paperOf = (page: Page) => page.getByTestId('paper')

/** Writes in the square that is due, by touch, and does not wait to be answered. */
export async function writeInSquare(page: Page, lines: readonly Polyline[]): Promise<void> {
  const strokes = await Promise.all(lines.map((line) => onBoard(page, line, 6, page.getByTestId('square'))))
  for (const stroke of strokes) await (await Hand.on(page)).stroke(stroke)
}

export const linesOf = (kana: string): Polyline[] => modelOf(kana).map(({ points }) => points)

/** Writes each letter and waits until it has been read. `pause` may pass the time. */
export async function writeOnPaper(page: Page, text: string, pause?: () => Promise<void>): Promise<void> {
  await expect(paperOf(page)).toBeVisible()
  let told = (await paperOf(page).getAttribute('data-text')) ?? ''
  for (const kana of text) {
    await writeInSquare(page, linesOf(kana))
    await pause?.()
    await expect(paperOf(page)).toHaveAttribute('data-text', (told += kana))
  }
}
