import { forceCloseDatabase } from 'fake-indexeddb'
import fc from 'fast-check'
import { openDB } from 'idb'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { attemptAt, cardOf, sampleInk, newDevice, openTab, type Tab } from '../testing/device'
import { merged } from './change'
import { DATABASE_VERSION } from './connection'
import { letterRecord } from './records'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

async function start() {
  newDevice()
  const tab = await openTab()
  return { tab, id: tab.currentChild().id }
}
const inkedLetters = async (tab: Tab) =>
  Object.keys(await tab.loadRanked(tab.currentChild().id))
    .sort()
    .join('')
const failPuts = (name: string) =>
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('', name)
  })

describe('her ink', () => {
  it('gives each turn of a lesson its own ink, and a word as far as its first missing letter', async () => {
    const { tab, id } = await start()
    for (const [at, kana] of [...'しつしつくしへこ'].entries()) await tab.write(kana, { ink: sampleInk(at) })
    const turns = ['', 'し', 'つ', 'し', 'つくし', 'へのこ'].map((text) => [...text])
    const inks = [[], [0], [1], [2], [3, 4, 5], [6]].map((each) => each.map(sampleInk))
    expect(await (await openTab()).loadLatest(id, turns)).toEqual(inks)
  })

  it('keeps her first, her best and her last three, the best being that with least help, then the closest', async () => {
    const { tab, id } = await start()
    const tries = [
      { step: 1, closeness: 0.9 },
      { step: 4, closeness: 0.3 },
      { step: 4, closeness: 0.6 },
      { step: 4, closeness: 0.9, helped: true },
      { step: 2, closeness: 1 },
      { step: 3, closeness: 1 },
      { step: 4, closeness: 0.5 },
    ] as const
    for (const [at, more] of tries.entries()) await tab.write('く', { ...more, ink: sampleInk(at) })
    const later = await openTab()
    const { first, best, latest } = (await later.loadLetter(id, 'く'))!
    expect([first, best, ...latest].map(({ ink }) => ink)).toEqual([0, 2, 4, 5, 6].map(sampleInk))
    expect((await later.loadRanked(id)).く[0]).toEqual(sampleInk(2))
    expect(await later.loadRanked('someone-else')).toEqual({})
  })

  it('puts a second writing in the place of the first of that turn, and of no other', async () => {
    const { tab, id } = await start()
    await tab.write('く', { ink: sampleInk(1) })
    await tab.write('く', { ink: sampleInk(2) })
    await tab.saveAttemptInk(id, attemptAt('く', { ink: sampleInk(3) }), sampleInk(2))
    await tab.saveAttemptInk(id, attemptAt('く', { ink: sampleInk(4) }), sampleInk(9))
    expect((await tab.loadLetter(id, 'く'))!.latest.map(({ ink }) => ink)).toEqual([1, 3, 4].map(sampleInk))
  })

  it('stays in the order written when the clock is set back', async () => {
    const { tab, id } = await start()
    for (const [at, year] of [2027, 2020].entries()) {
      vi.useFakeTimers({ toFake: ['Date'], now: new Date(year, 0, 1) })
      await tab.saveAttemptInk(id, attemptAt('く', { ink: sampleInk(at) }))
      await tab.saveWordInk(id, 'く', [sampleInk(at)])
    }
    expect((await tab.loadLetter(id, 'く'))!.latest.map(({ day }) => day)).toEqual([
      '2027-01-01',
      '2020-01-01',
    ])
    expect((await tab.allThings(id)).inks).toEqual({ く: [sampleInk(1)] })
  })

  it('from two tabs at once is all kept', async () => {
    const { tab, id } = await start()
    const other = await openTab()
    await Promise.all([tab.write('く', { ink: sampleInk(1) }), other.write('く', { ink: sampleInk(2) })])
    expect((await tab.loadLetter(id, 'く'))!.latest).toHaveLength(2)
  })

  it('merges to the same few attempts in any order, and however often', () => {
    const attempt = fc.record({
      at: fc.nat(5),
      day: fc.constant('2026-06-01'),
      step: fc.constantFrom(1, 5),
      helped: fc.boolean(),
      closeness: fc.constantFrom(0.2, 0.8),
      ink: fc.constantFrom('red:AAA', 'blue:AAA'),
    })
    const record = fc.array(attempt, { minLength: 1 }).map(letterRecord)
    const merge = (a, b) => merged('letter', [a], [b])[0]
    const holds = fc.property(record, record, (a, b) => {
      expect(merge(a, b)).toEqual(merge(b, a))
      expect(merge(merge(a, b), b)).toEqual(merge(a, b))
      expect(merge(a, b).attempts.length).toBeLessThanOrEqual(7)
    })
    fc.assert(holds, { seed: 3 })
  })
})

describe('her cards', () => {
  it('come back as she made them, the latest first, until one is deleted', async () => {
    const { tab, id } = await start()
    const cards = [cardOf('b', { changedAt: 2000, finished: false }), cardOf('a')]
    for (const card of cards) await tab.saveCard(id, card)
    expect(await (await openTab()).allCards(id)).toEqual(cards)
    await (await tab.loadVersions(id, 'b'))[0].draft.save(null)
    expect(await (await openTab()).allCards(id)).toEqual([cardOf('a')])
  })
})

describe('when IndexedDB', () => {
  it('closes its connection but can be opened again, it is reopened and nothing is lost', async () => {
    const { tab } = await start()
    const open = vi.spyOn(indexedDB, 'open')
    await tab.write('く')
    forceCloseDatabase(open.mock.results[0]!.value.result)
    await tab.write('し')
    expect(open).toHaveBeenCalledTimes(2)
    expect(tab.storageHealth().ink).toBeNull()
    expect(await inkedLetters(await openTab())).toBe('くし')
  })

  it('fails one write with an unknown error, the attempt is saved, and only once', async () => {
    const { tab, id } = await start()
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
      throw new DOMException('Connection to Indexed Database server lost', 'UnknownError')
    })
    await tab.write('く')
    expect((await (await openTab()).loadLetter(id, 'く'))!.latest).toHaveLength(1)
  })

  it('is full, old ink is safe, new ink shows, and it is written once there is room', async () => {
    const { tab } = await start()
    await tab.write('く')
    const full = failPuts('QuotaExceededError')
    await tab.write('し')
    expect(await inkedLetters(tab)).toBe('くし')
    expect(tab.storageHealth().ink).toBe('full')
    full.mockRestore()
    await tab.write('つ')
    expect(tab.storageHealth().ink).toBeNull()
    expect(await inkedLetters(await openTab())).toBe('くしつ')
  })

  it('is missing, the visit’s letters, words and cards show from memory', async () => {
    const { tab, id } = await start()
    vi.stubGlobal('indexedDB', undefined)
    await tab.write('く')
    await tab.saveWordInk(id, 'く', [sampleInk(1)])
    for (const name of ['a', 'b']) await tab.saveCard(id, cardOf(name))
    await (await tab.loadVersions(id, 'b'))[0].draft.save(null)
    expect([await inkedLetters(tab), (await tab.allThings(id)).inks, await tab.allCards(id)]).toEqual([
      'く',
      { く: [sampleInk(1)] },
      [cardOf('a')],
    ])
    expect(tab.storageHealth().ink).toBe('forbidden')
  })

  it('never answers, she waits for it once only', async () => {
    const { tab } = await start()
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    vi.spyOn(indexedDB, 'open').mockReturnValue(new IDBOpenDBRequest())
    const first = tab.write('く')
    await vi.runAllTimersAsync()
    await first
    await tab.write('し')
    expect(await inkedLetters(tab)).toBe('くし')
    expect(tab.storageHealth().ink).toBe('forbidden')
  })

  it('is upgraded by a newer version in another tab, this one lets go and writes no more', async () => {
    const { tab } = await start()
    await tab.write('く')
    const newer = await openDB('nazotte', DATABASE_VERSION + 1)
    await tab.write('し')
    expect(await newer.count('records')).toBe(1)
    expect(tab.storageHealth().ink).toBe('newer')
  })

  it('holds a damaged attempt, the others are kept, a copy is set aside and the parent is told', async () => {
    const { tab, id } = await start()
    await tab.write('く')
    const database = await openDB('nazotte')
    const saved = await database.get('records', [id, 'letter', 'く'])
    saved.state.attempts.push({ ink: 42 })
    await database.put('records', saved, [id, 'letter', 'く'])
    await database.put('records', null, [id, 'letter', 'し'])
    expect(await inkedLetters(tab)).toBe('く')
    expect(await inkedLetters(tab)).toBe('く')
    expect(await database.getAll('damaged')).toEqual([saved, null])
    expect(tab.storageHealth()).toMatchObject({ damaged: true, ink: null })
  })
})
