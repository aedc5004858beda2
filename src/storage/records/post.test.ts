import { afterEach, expect, test, vi } from 'vitest'
import { newChild } from '../../learning/child'
import * as limits from '../limits'
import { cardOf, newDevice, openTab, sampleInk, TODAY, type Tab } from '../testing/device'
import { storageOf } from '../testing/yearOfPractice'

const HANA = newChild('hana', { kanaName: 'はな', animal: 'koala' })
const CARD = cardOf('first', {
  phrase: '',
  message: 'すき',
  things: [{ word: 'もこ', x: 30, y: 60, side: 20, drawing: sampleInk(5) }],
})
const COPY = {
  ...CARD,
  id: 'hana-first',
  changedAt: expect.any(Number),
  from: { animal: 'koala', name: 'はな' },
}

const postOf = async (tab: Tab) => (await tab.loadCards('sora', 0, Infinity, 'post')).found
const openPost = async (tab: Tab) => Promise.all((await postOf(tab)).map((kept) => tab.unseal('sora', kept)))

async function sent(): Promise<Tab> {
  newDevice(storageOf([HANA, newChild('sora', { animal: 'lion' })]))
  const tab = await openTab()
  await tab.saveCard('hana', CARD)
  await tab.sendCard(CARD, HANA, 'sora')
  return tab
}

afterEach(() => {
  vi.doUnmock('../limits')
  vi.useRealTimers()
})

test('her card waits in his post, whole, and once opened lies in his gallery', async () => {
  const tab = await sent()
  expect((await postOf(tab)).map(({ value }) => value)).toEqual([{ ...COPY, sealed: true }])
  expect(await tab.allCards('sora')).toEqual([])
  await openPost(tab)
  expect([await postOf(tab), await (await openTab()).allCards('sora')]).toEqual([[], [COPY]])
})

test('sent twice at once, or again after he has opened it, it is still one card', async () => {
  const tab = await sent()
  await openPost(tab)
  await Promise.all([tab.sendCard(CARD, HANA, 'sora'), tab.sendCard(CARD, HANA, 'sora')])
  expect([(await postOf(tab)).length, (await tab.allCards('sora')).length]).toEqual([1, 0])
})

test('if she rubs something out and sends it again, he keeps the first too', async () => {
  const tab = await sent()
  await openPost(tab)
  await tab.sendCard({ ...CARD, drawing: [] }, HANA, 'sora')
  expect([(await postOf(tab)).length, await tab.allCards('sora')]).toEqual([1, [COPY]])
})

test('it outlasts her card, and her', async () => {
  const tab = await sent()
  await (await tab.loadVersions('hana', 'first'))[0]!.draft.save(null)
  tab.deleteChild('hana')
  await tab.eraseChild('hana')
  await openPost(tab)
  expect(await tab.allCards('sora')).toEqual([COPY])
})

test('her message is not counted as his writing', async () => {
  const tab = await sent()
  await openPost(tab)
  const wrote = async (id: string) =>
    (await tab.readShelf(id, 'cards', undefined, true)).found.map((each) => each.wrote?.text)
  expect([await wrote('hana'), await wrote('sora')]).toEqual([['すき'], [undefined]])
})

test('a backup carries it sealed, and restoring that again does not seal or double what he has opened', async () => {
  const { file } = (await (await sent()).makeBackup(TODAY)).files[0]!
  newDevice()
  const tab = await openTab()
  async function restore() {
    const read = await tab.readBackup(file)
    await tab.restore('backup' in read ? read.backup.children : [], false)
  }
  await restore()
  expect(await postOf(tab)).toHaveLength(1)
  await openPost(tab)
  await restore()
  expect([await postOf(tab), await tab.allCards('sora')]).toEqual([[], [COPY]])
})

test('with the clock set backwards the latest card is still the one at his door', async () => {
  const tab = await sent()
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2001, 0, 1) })
  await tab.sendCard(cardOf('second'), HANA, 'sora')
  expect((await postOf(tab)).map(({ name }) => name)).toEqual(['hana-second', 'hana-first'])
})

test('at his limit it is refused, and nothing of his goes', async () => {
  vi.doMock('../limits', () => ({ ...limits, ALLOWANCE: 100 }))
  const tab = await sent()
  expect(await tab.sendCard(cardOf('second'), HANA, 'sora')).toBe(false)
  expect((await postOf(tab)).map(({ name }) => name)).toEqual(['hana-first'])
})
