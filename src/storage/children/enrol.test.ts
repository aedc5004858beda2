import { beforeEach, expect, it } from 'vitest'
import { recordWord } from '../../learning/progress'
import { newDevice, openTab } from '../testing/device'

const [AOI, RIKU] = [{ name: 'Aoi' }, { name: 'Riku' }]

async function openWithEnrol() {
  const tab = await openTab()
  return { ...tab, ...(await import('./enrol')) }
}

async function afterReload() {
  const tab = await openTab()
  const children = tab
    .allChildren()
    .map(({ settings, words }) => [settings.name, ...Object.keys(words)].join(' '))
  return { children, playing: tab.currentChild().settings.name }
}

async function rabbitWhoPlayed() {
  const tab = await openWithEnrol()
  tab.updateChild(tab.currentChild().id, (child) => recordWord(child, 'ねこ', '2026-04-01'))
  return tab
}

beforeEach(() => void newDevice())

it('the first child takes the rabbit’s place and plays, and a later one changes nothing', async () => {
  const { enrol } = await openWithEnrol()
  enrol([AOI], AOI)
  enrol([RIKU], RIKU)
  expect(await afterReload()).toEqual({ children: ['Aoi', 'Riku'], playing: 'Aoi' })
})

it('a rabbit who has played keeps its work under the name that it is given', async () => {
  const { enrol } = await rabbitWhoPlayed()
  enrol([AOI, RIKU], RIKU)
  expect(await afterReload()).toEqual({ children: ['Riku ねこ', 'Aoi'], playing: 'Riku' })
})

it('or stays beside the first child, who plays', async () => {
  const { enrol } = await rabbitWhoPlayed()
  enrol([AOI, RIKU], undefined)
  expect(await afterReload()).toEqual({ children: [' ねこ', 'Aoi', 'Riku'], playing: 'Aoi' })
})

it('a first child who was given only an age is not taken for the rabbit', async () => {
  const { enrol } = await openWithEnrol()
  const four = { age: 4 }
  enrol([four], four)
  enrol([RIKU], RIKU)
  expect(await afterReload()).toEqual({ children: ['', 'Riku'], playing: '' })
})
