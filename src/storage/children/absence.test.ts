import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { newChild } from '../../learning/child'
import { newDevice, openTab, type Tab } from '../testing/device'
import { storageOf } from '../testing/yearOfPractice'

const MINUTE = 60_000
const DAY = 24 * 60 * MINUTE

const pass = (ms: number) => vi.setSystemTime(Date.now() + ms)

async function launch(where?: 'atHome'): Promise<Tab> {
  const tab = await openTab()
  tab.checkAbsence(where)
  return tab
}

function touch(tab: Tab): void {
  tab.checkAbsence()
  tab.noteUse()
  tab.saveUse()
}

async function inUseBy(...ids: string[]): Promise<Tab> {
  newDevice(storageOf(ids.map((id) => newChild(id))))
  const tab = await launch()
  touch(tab)
  return tab
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: new Date(2027, 4, 12) }))
afterEach(() => void vi.useRealTimers())

test('an only child is never asked, and no time is kept of her', async () => {
  const tab = await inUseBy('a')
  pass(DAY)
  touch(tab)
  expect([tab.asksOn(''), tab.preferences().usedAt]).toEqual([false, null])
})

test('an hour of play with pauses asks nothing, nor does a reload after it', async () => {
  const tab = await inUseBy('a', 'b')
  for (let pause = 0; pause < 5; pause++) {
    pass(14 * MINUTE)
    touch(tab)
  }
  expect([tab.asksOn('lesson'), (await launch()).asksOn('lesson')]).toEqual([false, false])
})

test('after a long absence every screen but the corner asks, through touches and reloads, until one is chosen', async () => {
  await inUseBy('a', 'b')
  pass(16 * MINUTE)
  touch(await launch())
  const tab = await launch()
  expect(['', 'lesson', 'parents'].map((screen) => tab.asksOn(screen))).toEqual([true, true, false])
  tab.selectChild('a')
  touch(tab)
  expect([tab.asksOn(''), (await launch()).asksOn('')]).toEqual([false, false])
})

test('a link opens what it names, also after a reload, and the question waits for home', async () => {
  await inUseBy('a', 'b')
  pass(DAY)
  const tab = await launch('atHome')
  touch(tab)
  expect([tab.asksOn('trace'), tab.asksOn(''), (await launch()).asksOn('trace')]).toEqual([
    false,
    true,
    false,
  ])
})

test('a clock set back a year asks nothing, and the next long absence still asks', async () => {
  await inUseBy('a', 'b')
  pass(-365 * DAY)
  const tab = await launch()
  touch(tab)
  expect(tab.asksOn('')).toBe(false)
  pass(DAY)
  expect((await launch()).asksOn('')).toBe(true)
})

test('a forgotten tab does not put an absence in the way of the one that she uses', async () => {
  const forgotten = await inUseBy('a', 'b')
  const used = await launch('atHome')
  pass(10 * MINUTE)
  touch(used)
  pass(10 * MINUTE)
  forgotten.refreshRoster()
  forgotten.saveUse({ always: true })
  expect((await launch()).asksOn('')).toBe(false)
})
