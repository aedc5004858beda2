import { expect } from '@playwright/test'
import { tapOn } from './support/hand'
import { writeOnPaper } from './support/paper'
import { fakeSpeech } from './support/speech'
import { test } from './support/test'
import { visit } from './support/visit'

test('with reduced motion, what she wrote is one still picture, and then its props are put away', async ({
  page,
}) => {
  await fakeSpeech(page)
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await visit(page, '/paper')
  await writeOnPaper(page, 'ねこねる')
  await tapOn(page, 'done')
  const stage = page.getByTestId('stage')
  const blanket = stage.locator('.stage-prop:has([src$="act-blanket.svg"])')
  await expect(stage).toHaveAttribute('data-acting', 'ねる', { timeout: 15_000 })
  await expect(blanket).toHaveCSS('opacity', '1')
  const styles = await stage.evaluate(async (element) => {
    const seen = new Set<string>()
    for (let frame = 0; frame < 5; frame++) {
      await new Promise(requestAnimationFrame)
      seen.add(element.innerHTML)
    }
    return seen.size
  })
  expect(styles).toBe(1)
  await expect(blanket).toHaveCount(0, { timeout: 10_000 })
  await expect(page.getByTestId('creature')).toBeVisible()
})
