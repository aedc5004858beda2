import { afterEach, expect, it, vi } from 'vitest'
import { newChild } from '../../learning/child'
import { blankChild } from './stamps'
import { noRecords } from '../backup/format'
import { cardOf, newDevice, openTab } from '../testing/device'

afterEach(() => vi.restoreAllMocks())

const records = noRecords()
const SISTER = { progress: { ...blankChild('sister'), child: newChild('sister', { name: 'Mei' }) }, records }

const silenceIndexedDB = () =>
  vi.spyOn(indexedDB, 'open').mockImplementation(() => {
    throw new DOMException('', 'UnknownError')
  })

it('a child who has made only a card outlasts a restore during which IndexedDB does not answer', async () => {
  newDevice()
  const before = await openTab()
  const { id } = before.currentChild()
  await before.saveCard(id, cardOf('hers'))

  const silence = silenceIndexedDB()
  await (await openTab()).restore([SISTER], false)
  silence.mockRestore()

  const after = await openTab()
  expect(after.allChildren().map((child) => child.id)).toEqual([id, 'sister'])
  expect(await after.allCards(id)).toEqual([cardOf('hers')])
})

it('a child who was never saved gives way even then', async () => {
  newDevice()
  silenceIndexedDB()
  const tab = await openTab()
  await tab.restore([SISTER], false)
  expect(tab.allChildren().map((child) => child.id)).toEqual(['sister'])
})
