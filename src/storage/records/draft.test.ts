import { afterEach, describe, expect, it, vi } from 'vitest'
import { cardOf, newDevice, openTab, sampleInk, TODAY, type Tab } from '../testing/device'
import { loseConnection } from '../testing/lostConnection'
import { PAPER_SHEET } from './shelves'

const strokes = (from: number, count = 1) =>
  Array.from({ length: count }, (_, at) => sampleInk(from + at)).flat()
const THIRTY = strokes(0, 30)

afterEach(() => vi.useRealTimers())

/** Each thing that she makes: how it is made of some strokes, begun, and read. */
const KINDS = {
  drawing: {
    of: (ink) => ink,
    begin: (tab: Tab, id) => tab.newDrawing(id, 'もけ'),
    read: async (tab: Tab, id) => (await tab.readDrawings(id, ['もけ'])).found,
    inkIn: (ink) => ink,
  },
  paper: {
    of: (ink) => ({ letters: [ink], helped: false }),
    begin: (tab: Tab, id) => tab.newSheet(id, PAPER_SHEET),
    read: async (tab: Tab, id) => (await tab.readSheets(id, PAPER_SHEET)).found,
    inkIn: ({ letters }) => letters[0],
  },
  card: {
    of: (drawing) => cardOf('hers', { drawing, changedAt: Date.now() }),
    begin: (tab: Tab, id) => tab.newCardDraft(id, 'hers'),
    read: (tab: Tab, id) => tab.loadVersions(id, 'hers'),
    inkIn: ({ drawing }) => drawing,
  },
}

describe.each(Object.entries(KINDS))('her %s', (_, { of, begin, read, inkIn }) => {
  async function withThirtyStrokes() {
    newDevice()
    const tab = await openTab()
    const { id } = tab.currentChild()
    await begin(tab, id).save(of(THIRTY))
    const inks = async (where = tab) => (await read(where, id)).map(({ value }) => inkIn(value))
    const open = async (where = tab) => (await read(where, id))[0].draft
    return { tab, id, inks, open }
  }
  const backupOf = async (tab: Tab) =>
    (await tab.readBackup((await tab.makeBackup(TODAY)).files[0].file)).backup.children

  it('stays one through quick changes and undoing, even with the clock set backwards', async () => {
    const { inks, open } = await withThirtyStrokes()
    const draft = await open()
    vi.useFakeTimers({ toFake: ['Date'], now: 5 })
    await Promise.all([draft.save(of(strokes(0, 31))), draft.save(null), draft.save(of(strokes(50, 2)))])
    await draft.save(of(strokes(50)))
    expect(await inks()).toEqual([strokes(50)])
    await draft.save(null)
    expect(await inks()).toEqual([])
  })

  it('is not written over when it could not be read, and what she then makes is kept beside it', async () => {
    const { tab, id, inks } = await withThirtyStrokes()
    const reconnect = loseConnection()
    expect(await inks()).toEqual([])
    reconnect()
    const draft = begin(tab, id)
    await draft.save(of(strokes(50)))
    await draft.save(of(strokes(50, 2)))
    expect(await inks()).toEqual([THIRTY, strokes(50, 2)])
    await draft.save(null)
    expect(await inks()).toEqual([THIRTY])
  })

  it('becomes two when two tabs go different ways, and rubbing one out leaves the other', async () => {
    const { inks, open } = await withThirtyStrokes()
    const [here, there] = [await open(), await open(await openTab())]
    await there.save(of(strokes(0, 31)))
    await here.save(of([...THIRTY, ...strokes(50)]))
    await there.save(of(strokes(0, 32)))
    expect(await inks()).toEqual([strokes(0, 32), [...THIRTY, ...strokes(50)]])
    await here.save(null)
    expect(await inks()).toEqual([strokes(0, 32)])
  })

  it('stays in front when a restore brings a later one of one stroke, however often', async () => {
    const { tab, inks, open } = await withThirtyStrokes()
    const draft = await open()
    const early = await backupOf(tab)
    await draft.save(of(strokes(50)))
    const late = await backupOf(tab)
    newDevice()
    const other = await openTab()
    for (const file of [early, late, late, early]) await other.restore(file, false)
    expect(await inks(other)).toEqual([THIRTY, strokes(50)])

    const both = await backupOf(other)
    newDevice()
    const third = await openTab()
    await third.restore(both, false)
    expect(await inks(third)).toEqual([THIRTY, strokes(50)])
  })

  it('is not doubled by a backup from before or after she added to it', async () => {
    const { tab, inks, open } = await withThirtyStrokes()
    const early = await backupOf(tab)
    await (await open()).save(of(strokes(0, 31)))
    const late = await backupOf(tab)
    await tab.restore(early, false)
    expect(await inks()).toEqual([strokes(0, 31)])
    newDevice()
    const other = await openTab()
    for (const file of [early, late]) await other.restore(file, false)
    expect(await inks(other)).toEqual([strokes(0, 31)])
  })

  it('can be swapped for its other version', async () => {
    const { tab, id, inks } = await withThirtyStrokes()
    await begin(tab, id).save(of(strokes(50)))
    const [, other] = await read(tab, id)
    await other.draft.save(other.value, { inFront: true })
    expect(await inks()).toEqual([strokes(50), THIRTY])
  })
})
