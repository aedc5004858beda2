import { expect, type Page } from '@playwright/test'

/** Opens a route, and waits until its screen has drawn itself and loaded its pictures. */
export async function visit(page: Page, path: string): Promise<void> {
  await page.goto(`./#${path}`)
  // By the next frame the screen before is gone, or stays until this one's code has come.
  await page.evaluate(() => new Promise(requestAnimationFrame))
  await expect(page.locator('body')).not.toHaveAttribute('aria-busy', 'true')
  await expect(page.locator('main button').first()).toBeVisible()
  await settle(page)
}

/** Waits for fonts and pictures, and for the layout that follows from them or from a resize. */
export async function settle(page: Page): Promise<void> {
  await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame)
    await frame()
    const pictures = [...document.images].filter(({ loading }) => loading !== 'lazy')
    await Promise.allSettled([document.fonts.ready, ...pictures.map((picture) => picture.decode())])
    await frame()
    await frame()
  })
}
