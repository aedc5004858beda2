import { afterEach, describe, expect, it, vi } from 'vitest'
import { PARKED_SIZE } from '../limits'
import { PARKED_PREFIX } from '../local/local'
import { newDevice, openTab, sampleInk, TODAY } from '../testing/device'
import { loseConnection } from '../testing/lostConnection'
import { PAPER_SHEET } from './shelves'

let reconnect = () => {}
afterEach(() => {
  reconnect()
  vi.restoreAllMocks()
})

async function afterLosingIt() {
  const storage = newDevice()
  const tab = await openTab()
  await tab.write('く')
  reconnect = loseConnection()
  const parked = () => [...storage.items].filter(([key]) => key.startsWith(PARKED_PREFIX))
  return { storage, tab, id: tab.currentChild().id, parked }
}

function newPage() {
  reconnect()
  return openTab()
}

describe('once the database is lost in the background', () => {
  it('no probe brings it back, and the page knows that only a new one can', async () => {
    const { tab } = await afterLosingIt()
    await tab.probe()
    await tab.probe()
    expect(tab.storageHealth()).toMatchObject({ ink: 'forbidden', disconnected: true })
  })

  it('all that she makes shows, is parked, and is saved once by the next page', async () => {
    const { tab, id, parked } = await afterLosingIt()
    await tab.write('く', { ink: sampleInk(1) })
    await tab.saveWordInk(id, 'もけ', [sampleInk(2)])
    await tab.changeThing(id, 'もけ', { said: { colour: 'red' }, spot: { x: 0.5, y: 0.25 } })
    await tab.saveDrawing(id, 'もけ', sampleInk(3))
    await tab.newSheet(id, PAPER_SHEET).save({ letters: [sampleInk(4)], helped: true })
    const made = async (page) => [
      await page.allThings(id),
      await page.allDrawings(id),
      await page.allPapers(id),
      (await page.loadDrawn(id)).map(({ text }) => text),
    ]
    const shown = await made(tab)
    expect(shown).toEqual([
      {
        inks: { もけ: [sampleInk(2)] },
        looks: { もけ: { colour: 'red' } },
        spots: { もけ: { x: 0.5, y: 0.25 } },
      },
      { もけ: sampleInk(3) },
      [{ letters: [sampleInk(4)], helped: true }],
      ['もけ'],
    ])
    expect(tab.isAllParked()).toBe(true)

    const [[key, text]] = parked()
    await (await newPage()).probe()
    expect(parked()).toEqual([])
    // As if that page had been closed just before it took the key away.
    localStorage.setItem(key, text)
    const later = await openTab()
    expect(await made(later)).toEqual(shown)
    expect((await later.loadLetter(id, 'く')).latest.map(({ ink }) => ink)).toEqual([30, 1].map(sampleInk))
  })

  it('a drawing is parked once, however many strokes it gets', async () => {
    const { tab, id, parked } = await afterLosingIt()
    const draft = tab.newDrawing(id, 'もけ')
    for (const count of [1, 2, 3, 2]) await draft.save([1, 2, 3].slice(0, count).flatMap(sampleInk))
    expect(JSON.parse(parked()[0][1]).state).toHaveLength(1)
    expect((await (await newPage()).readDrawings(id, ['もけ'])).found).toMatchObject([
      { value: [1, 2].flatMap(sampleInk) },
    ])
  })

  it('what cannot be parked stays in the page, which then may not reload, and a backup has it', async () => {
    const { tab, id, parked } = await afterLosingIt()
    await tab.saveDrawing(id, 'もけ', sampleInk(1))
    const huge = Array(PARKED_SIZE / 20).fill(sampleInk(2)[0])
    await tab.saveDrawing(id, 'ぬも', huge)
    expect([tab.isAllParked(), JSON.parse(parked()[0][1]).state.length]).toEqual([false, 1])
    const { files } = await tab.makeBackup(TODAY)
    expect(Object.keys(JSON.parse(await files[0].file.text()).children[0].drawing)).toEqual(['ぬも', 'もけ'])
  })

  it('parked work that is cut short gives what it can, and a newer version’s is left alone', async () => {
    const { storage, tab, id, parked } = await afterLosingIt()
    await tab.saveDrawing(id, 'もけ', sampleInk(1))
    await tab.saveDrawing(id, 'ぬも', sampleInk(2))
    const [[key, text]] = parked()
    storage.setItem(key, text.slice(0, -20))
    storage.setItem(`${PARKED_PREFIX}newer`, '{"version":99}')
    const later = await newPage()
    expect(await later.allDrawings(id)).toEqual({ もけ: sampleInk(1) })
    expect(later.storageHealth().damaged).toBe(true)
    expect(parked()).toEqual([[`${PARKED_PREFIX}newer`, '{"version":99}']])
  })

  it('nothing parked brings back a child who has been erased', async () => {
    const { tab, id } = await afterLosingIt()
    await tab.saveDrawing(id, 'もけ', sampleInk(1))
    const later = await newPage()
    later.deleteChild(id)
    await later.eraseChild(id)
    expect([await later.allDrawings(id), await later.readSize(id)]).toEqual([{}, { found: 0, whole: true }])
  })
})

it('on a full device a parent’s deletion goes first, and what waited is then saved', async () => {
  newDevice()
  const tab = await openTab()
  const { id } = tab.currentChild()
  await tab.saveDrawing(id, 'もけ', sampleInk(1))
  const { put, delete: remove } = IDBObjectStore.prototype
  let isFull = true
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (value, key) {
    if (isFull && this.name === 'records') throw new DOMException('', 'QuotaExceededError')
    return put.call(this, value, key)
  })
  vi.spyOn(IDBObjectStore.prototype, 'delete').mockImplementation(function (key) {
    this.transaction.addEventListener('complete', () => (isFull = false))
    return remove.call(this, key)
  })
  await tab.saveDrawing(id, 'ぬも', sampleInk(2))
  expect(tab.storageHealth().ink).toBe('full')
  await tab.saveDrawing(id, 'もけ', null)
  expect([tab.storageHealth().ink, tab.waitingChanges()]).toEqual([null, []])
  expect(await tab.allDrawings(id)).toEqual({ ぬも: sampleInk(2) })
})
