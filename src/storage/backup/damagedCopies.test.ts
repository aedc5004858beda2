import { openDB } from 'idb'
import { expect, it } from 'vitest'
import { newDevice, openTab, TODAY } from '../testing/device'

const CUT = '{"version":1,"state":{"settings":{"name":"ゆ'
const BAD_INK = { version: 1, state: { attempts: 'lost' } }

async function withDamage() {
  const storage = newDevice()
  const before = await openTab()
  await before.write('く')
  const { id } = before.currentChild()
  storage.setItem(`nazotte:child:${id}`, CUT)
  await (await openDB('nazotte')).put('records', BAD_INK, [id, 'letter', 'く'])
  return storage
}

async function foundBy(tab) {
  expect((await tab.makeBackup(TODAY)).lacks).toBe('damaged')
  const copies = await tab.damagedCopies(TODAY)
  return { copies, values: JSON.parse(await copies.file.text()).damaged.map(({ value }) => value) }
}

it('gives damaged progress and ink as a file, exactly as found, and then lets them be removed', async () => {
  const storage = await withDamage()
  const tab = await openTab()
  const { copies, values } = await foundBy(tab)
  expect(values).toEqual([CUT, BAD_INK])
  expect(await tab.readBackup(copies.file)).toEqual({ fault: 'damagedCopies' })

  storage.setItem('nazotte:damaged:nazotte:device:1', 'found since')
  await copies.remove()
  expect((await foundBy(await openTab())).values).toEqual(['found since'])
})

it('gives a damaged save that there was no room to copy', async () => {
  const storage = await withDamage()
  storage.quota = storage.used
  expect((await foundBy(await openTab())).values).toEqual([CUT, BAD_INK])
})

it('calls a backup whole again once the loss has been acknowledged', async () => {
  await withDamage()
  const tab = await openTab()
  await foundBy(tab)
  tab.acknowledgeDamage()
  expect((await tab.makeBackup(TODAY)).lacks).toBeNull()
})

it('has nothing to give where nothing was damaged', async () => {
  newDevice()
  const tab = await openTab()
  await tab.write('く')
  expect(await tab.damagedCopies(TODAY)).toBeNull()
})
