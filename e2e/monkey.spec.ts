import { expect } from '@playwright/test'
import { boardOf, writeLetter } from './support/board'
import { Hand } from './support/hand'
import { Monkey } from './support/monkey'
import { CHILD_SCREENS } from './support/screens'
import { afterAYear } from './support/seed'
import { test } from './support/test'
import { visit } from './support/visit'

const ACTIONS_ON_EACH_SCREEN = 25
const SEED = process.env.MONKEY_SEED ?? 'ゆい'

for (const when of ['on the first day', 'after a year']) {
  test(`after a monkey has mashed every screen ${when}, nothing has thrown and she can still trace`, async ({
    page,
  }) => {
    test.slow()
    if (when === 'after a year') await afterAYear(page)
    const errors: string[] = []
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message))
    // An error that the crash screen catches is only logged.
    page.on(
      'console',
      (message) => message.type() === 'error' && errors.push(`${message.text()} ${message.location().url}`),
    )
    let loads = 0
    page.on('load', () => loads++)

    const monkey = new Monkey(page, await Hand.on(page), `${SEED} ${when}`)
    await monkey.prepare()
    for (const path of CHILD_SCREENS) {
      await visit(page, path)
      await monkey.mash(ACTIONS_ON_EACH_SCREEN)
      expect(errors, `on #${path}, after ${monkey.deeds.slice(-ACTIONS_ON_EACH_SCREEN).join(' ')}`).toEqual(
        [],
      )
      expect(monkey.secondTaps.flat(), `on #${path}, a double tap leaves what one tap leaves`).toEqual([])
    }
    await monkey.letGo()
    expect(monkey.secondTaps.length).toBeGreaterThan(10)

    await visit(page, '/trace/ぬ')
    await expect(boardOf(page)).toHaveAttribute('data-kana', 'ぬ')
    await writeLetter(page)
    expect(errors).toEqual([])
    // A reload would have hidden whatever was stuck.
    expect(loads).toBe(1)
  })
}
