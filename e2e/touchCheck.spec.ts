import { AxeBuilder } from '@axe-core/playwright'
import { expect } from '@playwright/test'
import { openParents } from './support/gate'
import { centreOf, Hand, PALM_RADIUS } from './support/hand'
import { test } from './support/test'

test('the touch check draws each contact at its size, says what became of it, and copies a report', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await openParents(page, 'sound')
  await page.getByRole('link', { name: 'Touch check' }).tap()
  const pad = page.getByTestId('touch-pad')
  const said = page.getByTestId('touch-outcome')
  const { x, y } = await centreOf(pad)
  const hand = await Hand.on(page)

  await hand.stroke([{ x: x - 300, y }], 0, 12)
  await expect(said).toHaveText('Touch 1, 24×24 px: left a dot. It would press a button.')
  await hand.down({ x: x + 200, y }, 1, PALM_RADIUS)
  await expect(said).toContainText('a resting hand, ignored')
  await hand.stroke(
    [-200, -150, -100, -50].map((by) => ({ x: x + by, y })),
    0,
    51,
  )
  await expect(said).toContainText('Touch 3, 102×102 px: drew a line.')
  await hand.up(1)
  const radii = await pad.locator('ellipse').evaluateAll((all) => all.map((each) => each.getAttribute('rx')))
  expect(radii).toEqual(['12', `${PALM_RADIUS}`, '51'])

  await page.getByRole('button', { name: 'Copy' }).tap()
  await expect(page.getByText('Copied.')).toBeVisible()
  const report = await page.evaluate(() => navigator.clipboard.readText())
  expect(report).toMatch(/^Nazotte [\d.]+, in a tab, 1180x820/)
  expect(report).toMatch(/^2\. touch 230x230 px .* board: palm; button: not pressed$/m)
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])

  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }))
  await page.getByRole('button', { name: 'Copy' }).tap()
  await expect(page.getByText('The lines are selected')).toBeVisible()
})
