import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { cardOf, newDevice, openTab, TODAY, type Tab } from '../testing/device'

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: new Date(2026, 5, 1, 12) }))
afterEach(() => vi.useRealTimers())

const touchAt = (tab: Tab, ...seconds: number[]) => seconds.forEach((time) => tab.noteTouch(time * 1000))
const secondsOfAll = (tab: Tab) => tab.allChildren().map(({ seconds }) => seconds)

async function withSisters() {
  newDevice()
  const tab = await openTab()
  await tab.write('く')
  tab.addChild()
  const [elder, younger] = tab.allChildren().map(({ id }) => id)
  return { tab, elder, younger }
}

it('counts the time between her touches, but not the hour that she spent at lunch', async () => {
  const { tab } = await withSisters()
  touchAt(tab, 50, 53, 60)
  expect(tab.activeSeconds()).toBe(10)
  touchAt(tab, 3660)
  expect(tab.activeSeconds()).toBe(30)
  tab.noteBreak()
  touchAt(tab, 9000, 9001)
  expect(tab.activeSeconds()).toBe(31)
})

it('gives a new child who draws only cards her own minutes, and her sister hers', async () => {
  const { tab, elder, younger } = await withSisters()
  tab.selectChild(younger)
  touchAt(tab, 0, 15, 30, 45)
  tab.selectChild(elder)
  touchAt(tab, 50, 57)
  tab.saveActiveTime()
  tab.saveActiveTime()
  expect(secondsOfAll(tab)).toEqual([{ [TODAY]: 7 }, { [TODAY]: 45 }])
})

it('saves nothing of a first look around, until she makes something', async () => {
  newDevice()
  const tab = await openTab()
  touchAt(tab, 0, 12)
  tab.saveActiveTime()
  expect(tab.keptIds()).toEqual([])
  await tab.saveCard(tab.currentChild().id, cardOf('one'))
  tab.saveActiveTime()
  expect(secondsOfAll(tab)).toEqual([{ [TODAY]: 12 }])
})

it('gives minutes to the day on which she played, whenever they are saved', async () => {
  const { tab } = await withSisters()
  touchAt(tab, 0, 12)
  vi.setSystemTime(new Date(2026, 5, 4, 9))
  tab.saveActiveTime()
  expect(tab.currentChild().seconds).toEqual({ [TODAY]: 12 })
})
