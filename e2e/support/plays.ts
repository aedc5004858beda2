import { expect, type Page } from '@playwright/test'
import { beatsOf } from '../../src/kana/beats'
import { modelOf } from '../../src/kana/models'
import { boardOf, draw } from './board'
import { Hand } from './hand'

export const playOf = (page: Page) => page.getByTestId('play')

export const choicesOf = (page: Page) => page.getByTestId('game-choice')

export const labelsOf = (page: Page) =>
  choicesOf(page).evaluateAll((all) => all.map((each) => each.getAttribute('aria-label')!))

export async function pick(page: Page, label: string) {
  const choice = choicesOf(page)
    .and(page.getByLabel(label, { exact: true }))
    .first()
  await expect(choice).toBeEnabled()
  await expect(page.locator('[data-deaf]')).toHaveCount(0)
  await (await Hand.on(page)).tap(choice)
}

export async function drum(page: Page, count: number) {
  const hand = await Hand.on(page)
  for (let hit = 0; hit < count; hit++) await hand.tap(page.getByTestId('drum'))
}

/** Writes the letter in the square that is due, and waits until the sheet has taken it. */
export async function spellLetter(page: Page, kana: string) {
  await expect(boardOf(page)).toHaveAttribute('data-kana', kana)
  const square = (await boardOf(page).elementHandle())!
  for (const stroke of modelOf(kana)) await draw(page, stroke.points)
  await square.waitForElementState('hidden')
}

/** Does the play on the screen rightly, by touch, and gives its kind. */
export async function winPlay(page: Page): Promise<string> {
  const play = playOf(page)
  await expect(play).toHaveAttribute('data-state', 'playing')
  const [kind, about] = [(await play.getAttribute('data-kind'))!, (await play.getAttribute('data-about'))!]
  if (kind === 'beats') await drum(page, beatsOf(about).length)
  else if (kind === 'spell') for (const kana of about) await spellLetter(page, kana)
  else if (kind === 'build') for (const kana of about) await pick(page, kana)
  else
    await pick(
      page,
      kind === 'first-sound' ? (await labelsOf(page)).find((word) => word[0] === about)! : about,
    )
  await expect(play).toHaveAttribute('data-state', 'won')
  return kind
}

export async function winAndGoOn(page: Page): Promise<string> {
  const kind = await winPlay(page)
  await (await Hand.on(page)).tap(page.getByTestId('next'))
  await expect(page.locator('[data-testid=play][data-state=won]')).toHaveCount(0)
  return kind
}
