import { afterEach, expect, it, vi } from 'vitest'
import { happen } from '../../paper/stage/happen'
import { BARE_STAGE } from '../../paper/stage/herStage'
import { lexiconWith, plainly, understand } from '../../paper/understand'
import { newDevice, openTab, sampleInk, TODAY } from '../testing/device'

const stageOf = (text: string) =>
  happen(BARE_STAGE, understand(plainly(text), lexiconWith([]))[0]!, [sampleInk(1)], {}).stage

afterEach(() => vi.useRealTimers())

async function open() {
  const tab = await openTab()
  const { newStage, readStage } = await import('./stage')
  const all = async (id: string) => (await readStage(id)).found.map(({ value }) => value)
  return { tab, newStage, all }
}

it('her stage outlasts a reload whole, and of two the later is kept, also from a backup', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const [first, later] = [stageOf('あかいねこがうみへいく'), stageOf('けえきをたべた')]
  newDevice()
  const { tab, newStage } = await open()
  const { id } = tab.currentChild()
  await tab.write('く')
  await newStage(id).save(first)
  expect(await (await open()).all(id)).toEqual([first])
  const read = await tab.readBackup((await tab.makeBackup(TODAY)).files[0]!.file)
  const children = 'backup' in read ? read.backup.children : []

  vi.advanceTimersByTime(1000)
  const again = await open()
  await again.newStage(id).save(later)
  await again.tab.restore(children, false)
  expect(await again.all(id)).toEqual([later])

  newDevice()
  const elsewhere = await open()
  await elsewhere.tab.restore(children, false)
  expect(await elsewhere.all(id)).toEqual([first])
})
