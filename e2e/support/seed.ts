import type { Page } from '@playwright/test'
import type { Child } from '../../src/learning/child'
import { PLACES } from '../../src/garden/places/places'
import { storageOf, yearOfPractice } from '../../src/storage/testing/yearOfPractice'

/** Fills localStorage from a page of this origin on which the app is not running. */
export async function seedStorage(page: Page, items: Record<string, string>) {
  // With no icon of its own, a page asks for favicon.ico, and the 404 would be logged in the middle of the test.
  const blank = { contentType: 'text/html', body: '<link rel="icon" href="data:,">' }
  await page.route('**/blank', (route) => route.fulfill(blank), { times: 1 })
  await page.goto('./blank')
  await page.evaluate(
    (all) => Object.entries(all).forEach(([key, text]) => localStorage.setItem(key, text)),
    items,
  )
}

export const seedChildren = (page: Page, ...children: Child[]) => seedStorage(page, storageOf(children))

/** A child who has written everything, so that every screen is at its fullest. */
export function afterAYear(page: Page): Promise<void> {
  const child = yearOfPractice(0)
  // Else the garden would be hidden behind the news of its last place.
  return seedStorage(page, storageOf([child], { placesSeen: { [child.id]: PLACES.length } }))
}
