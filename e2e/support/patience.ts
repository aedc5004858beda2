import type { BrowserContext, Page } from '@playwright/test'

/**
 * A test taps faster than anyone could see the next screen, and the app would take that for a double tap.
 * So a contact that lands near the last lift is stamped a moment later. `hurried` leaves the stamps alone.
 */
export async function tapPatiently(where: Page | BrowserContext): Promise<void> {
  await where.addInitScript(() => {
    const PAUSE_MS = 600
    const realStamp = Object.getOwnPropertyDescriptor(Event.prototype, 'timeStamp')?.get
    let shift = 0
    let lift = { x: 0, y: 0, time: -Infinity }
    Object.defineProperty(Event.prototype, 'timeStamp', {
      get(this: Event) {
        return Number(realStamp?.call(this)) + shift
      },
    })
    addEventListener('pointerup', ({ x, y, timeStamp }) => (lift = { x, y, time: timeStamp }), true)
    addEventListener(
      'pointerdown',
      ({ x, y, timeStamp }) => {
        const since = timeStamp - lift.time
        const isClose = since >= 0 && since < PAUSE_MS && Math.hypot(x - lift.x, y - lift.y) < 120
        if (isClose && !Reflect.get(window, 'isHurried')) shift += PAUSE_MS - since
      },
      true,
    )
  })
}

export const hurried = (page: Page, isHurried: boolean): Promise<boolean> =>
  page.evaluate((value) => Reflect.set(window, 'isHurried', value), isHurried)
