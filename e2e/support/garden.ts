import { expect, type Locator, type Page } from '@playwright/test'
import { seeded } from '../../src/geometry/chance'
import type { Ink } from '../../src/geometry/ink'
import { newChild, type Child } from '../../src/learning/child'
import { recordWord } from '../../src/learning/progress'
import { packInk } from '../../src/storage/records/packInk'
import type { Look } from '../../src/words/changes'
import { restoreChildren } from './backup'
import { madeUpInk } from './family'

const DAY = '2026-04-01'

interface Options {
  /** Words whose ink is gone. */
  inkless?: readonly string[]
  more?: Partial<Child>
  looks?: Readonly<Record<string, Look>>
  drawings?: Readonly<Record<string, Ink>>
}

/** Restores a child who has written `texts`, the first of them last, and opens her garden. */
export async function plantGarden(
  page: Page,
  texts: readonly string[],
  { inkless = [], more, looks = {}, drawings = {} }: Options = {},
) {
  const child = { ...texts.reduce((she, text) => recordWord(she, text, DAY), newChild('gardener')), ...more }
  const chance = seeded(1)
  const inkOf = (text: string) => [...text].map((kana) => packInk(madeUpInk(kana, 2, chance)))
  const word = new Map(
    texts
      .filter((text) => !inkless.includes(text))
      .map((text, at) => [text, { at: texts.length - at, letters: inkOf(text), ...looks[text] }]),
  )
  const drawing = new Map(Object.entries(drawings).map(([text, ink]) => [text, { at: 1, ink: packInk(ink) }]))
  await restoreChildren(page, DAY, { child, word, drawing })
  await page.goto('./#/garden')
  await expect(page.getByTestId('garden')).toBeVisible()
}

export const thing = (page: Page, text: string): Locator =>
  page.getByRole('button', { name: text, exact: true })
