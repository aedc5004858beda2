import { afterEach, expect, it, vi } from 'vitest'
import { figureOn, placedAt, thingFrom } from '../../cards/cardLayout'
import { shownFigure } from '../../stage/figure'
import { cardOf, newDevice, openTab, sampleInk, TODAY, type Tab } from '../testing/device'
import { keenChild } from '../testing/keenChild'
import { PAPER_SHEET } from './shelves'

const LOOK = { colour: 'pink', size: 'big', shape: 'long', count: 3, motion: 'flies', trait: 'cute' } as const
const LETTERS = [sampleInk(1), sampleInk(2)]

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.doUnmock('../limits')
})

async function newTab() {
  newDevice()
  const tab = await openTab()
  return { tab, id: tab.currentChild().id }
}

it('the letters on her paper outlast a reload, until she has finished', async () => {
  const { tab, id } = await newTab()
  await tab.newSheet(id, PAPER_SHEET).save({ letters: LETTERS, helped: true })
  const later = await openTab()
  const [left] = (await later.readSheets(later.currentChild().id, PAPER_SHEET)).found
  expect(left.value).toEqual({ letters: LETTERS, helped: true })
  await left.draft.save(null)
  expect(await (await openTab()).allPapers(id)).toEqual([])
})

it('a thing keeps its look when she writes it again, but wakes up, and she can make it plain', async () => {
  const { tab, id } = await newTab()
  await tab.saveWordInk(id, 'ねこ', [sampleInk(9)])
  await tab.changeThing(id, 'ねこ', { look: { ...LOOK, motion: 'sleeps' } })
  await tab.saveWordInk(id, 'ねこ', LETTERS)
  const later = await openTab()
  expect((await later.allThings(id)).looks).toEqual({ ねこ: { ...LOOK, motion: undefined } })
  await later.changeThing(id, 'ねこ', { look: {} })
  expect([(await later.allThings(id)).looks, (await later.allThings(id)).inks]).toEqual([
    { ねこ: {} },
    { ねこ: LETTERS },
  ])
})

it('a card keeps her creature when she draws it anew or it is deleted', async () => {
  const { tab, id } = await newTab()
  await tab.saveDrawing(id, 'もけ', sampleInk(1))
  const figure = shownFigure({ looks: { もけ: LOOK }, drawings: await tab.allDrawings(id) }, 'もけ')
  await tab.saveCard(id, cardOf('hers', { things: [placedAt(thingFrom(figure), [50, 50])] }))
  await tab.saveDrawing(id, 'もけ', null)
  const [card] = await (await openTab()).allCards(id)
  expect(figureOn(card.things[0])).toEqual(figure)
})

const write = (tab: Tab, id: string, text: string, x: number, day = TODAY) =>
  tab.newWriting(id, text, day).save({ text, meant: '', day, letters: [sampleInk(x)], helped: false })

it('her parent’s list has every writing, a page at a time, with a drawing beside the latest of its word', async () => {
  const { tab, id } = await newTab()
  vi.useFakeTimers({ toFake: ['Date'] })
  for (const act of [
    () => tab.saveDrawing(id, 'ばあば', sampleInk(1)),
    () => write(tab, id, 'もけ', 2),
    () => tab.saveDrawing(id, 'もけ', sampleInk(3)),
    () => write(tab, id, 'もけ', 4),
    // Undo on a clean paper brings the word back, and she finishes it again.
    () => write(tab, id, 'もけ', 4),
    () => tab.newDrawing(id, 'もけ').save(sampleInk(5)),
    () => tab.newSheet(id, PAPER_SHEET).save({ letters: [sampleInk(6)], helped: false }),
    () => tab.newSheet(id, tab.spellingSheet('ねこ')).save({ letters: [sampleInk(7)], helped: false }),
  ]) {
    vi.setSystemTime(Date.now() + 1000)
    await act()
  }
  const listed = async (most: number) => {
    const { rows, hasMore } = await tab.loadPaperList(id, most)
    const inksIn = ({ writing, sheet, drawing }) => [(writing ?? sheet)?.value.letters[0], drawing?.value]
    return [rows.map((row) => inksIn(row).flatMap((ink) => ink?.[0].points[0][0] ?? [])), hasMore]
  }
  expect(await listed(3)).toEqual([[[6], [5], [4, 3]], true])
  expect(await listed(6)).toEqual([[[6], [5], [4, 3], [2], [1]], false])
  expect((await tab.loadDrawn(id)).map(({ text }) => text)).toEqual(['もけ', 'ばあば'])
})

it('a sentence is one row with the word that she drew for it, even once undo has brought it back', async () => {
  const { tab, id } = await newTab()
  await write(tab, id, 'ぬもがはしる', 1)
  await tab.saveDrawing(id, 'ぬも', sampleInk(2))
  const [{ writing }] = (await tab.loadPaperList(id, 9)).rows
  const paper = tab.newSheet(id, PAPER_SHEET)
  await paper.save({ letters: writing.value.letters, helped: false })
  expect((await tab.loadPaperList(id, 9)).rows).toMatchObject([
    { writing: { value: { text: 'ぬもがはしる' } }, drawing: { name: 'ぬも' } },
  ])
  await paper.save({ letters: [...writing.value.letters, sampleInk(3)], helped: false })
  expect((await tab.loadPaperList(id, 9)).rows).toHaveLength(2)
})

it('a stroke reads one record, and a page of the list its own, however much she has', async () => {
  const { tab } = await newTab()
  await tab.restore([keenChild(60, TODAY)], false)
  const [get, getAll] = [
    vi.spyOn(IDBObjectStore.prototype, 'get'),
    vi.spyOn(IDBObjectStore.prototype, 'getAll'),
  ]
  const recordsRead = () => get.mock.contexts.filter(({ name }) => name === 'records').length
  await tab.newDrawing('keen', 'もけ').save(sampleInk(1))
  expect(recordsRead()).toBe(1)
  await tab.loadPaperList('keen', 30)
  expect(recordsRead()).toBeLessThan(70)
  expect(getAll).not.toHaveBeenCalled()
})

it('a full allowance stops her beginning anything but loses nothing, and deleting makes room', async () => {
  vi.doMock('../limits', async (original) => ({
    ...(await original()),
    ALLOWANCE: 300,
    RESTORE_CEILING: 500,
  }))
  const { tab, id } = await newTab()
  const words = ['あ', 'い', 'う', 'え', 'お']
  for (const word of words) await tab.saveDrawing(id, word, sampleInk(1))
  expect([await tab.hasRoom(id), Object.keys(await tab.allDrawings(id))]).toEqual([false, words])
  const { backup } = await tab.readBackup((await tab.makeBackup(TODAY)).files[0].file)

  for (const word of words) await tab.saveDrawing(id, word, null)
  expect([await tab.hasRoom(id), (await tab.readSize(id)).found, await tab.loadDrawn(id)]).toEqual([
    true,
    0,
    [],
  ])
  for (const word of ['か', 'き', 'く']) await tab.saveDrawing(id, word, sampleInk(1))
  expect((await tab.restore(backup.children, false)).leftOut.records).toBe(1)

  const { tab: empty } = await newTab()
  expect((await empty.restore(backup.children, false)).leftOut.records).toBe(0)
})

it('a backup carries her writings, drawings, looks and messages, and an older one undoes none of them', async () => {
  const { tab, id } = await newTab()
  const writing = { text: 'ぱんだ', meant: 'パンダ', letters: [...LETTERS, sampleInk(3)], helped: false }
  const card = cardOf('long', {
    phrase: '',
    things: [{ word: 'もけ', x: 30, y: 60, side: 40, look: LOOK, drawing: sampleInk(4) }],
    message: 'あ?'.repeat(20),
    phraseInk: Array(40).fill(sampleInk(5)),
  })
  await tab.saveCard(id, card)
  await tab.newWriting(id, writing.text, TODAY).save({ ...writing, day: TODAY })
  await tab.saveDrawing(id, 'もけ', sampleInk(1))
  await tab.saveWordInk(id, 'あめ2', LETTERS)
  await tab.changeThing(id, 'あめ2', { look: LOOK })
  const { files } = await tab.makeBackup(TODAY)

  const { tab: other } = await newTab()
  const restore = async () => other.restore((await other.readBackup(files[0].file)).backup.children, false)
  await restore()
  expect(await other.allWritings(id)).toMatchObject([writing])
  expect(await other.allCards(id)).toEqual([card])
  expect((await other.allThings(id)).looks).toEqual({ あめ2: LOOK })
  expect(await other.allDrawings(id)).toEqual({ もけ: sampleInk(1) })

  await other.saveDrawing(id, 'もけ', sampleInk(2))
  await other.saveDrawing(id, 'ぬぬ', sampleInk(3))
  await restore()
  expect(await other.allDrawings(id)).toEqual({ もけ: sampleInk(2), ぬぬ: sampleInk(3) })
})
