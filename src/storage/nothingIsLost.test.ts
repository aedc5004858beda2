import fc from 'fast-check'
import { afterEach, expect, it, vi } from 'vitest'
import type { Ink } from '../geometry/ink'
import { noRecords, type ChildBackup } from './backup/format'
import { packInk } from './records/packInk'
import { PAPER_SHEET } from './records/shelves'
import { cardOf, newDevice, openTab, sampleInk, TODAY, type Tab } from './testing/device'
import { loseConnection } from './testing/lostConnection'

// A stroke is known by its number, which is where it starts. The model is the set of those that she has not rubbed out.
const inkOf = (numbers: readonly number[]): Ink => numbers.flatMap(sampleInk)
const numbersIn = (ink: Ink): number[] => ink.map(({ points }) => points[0][0])

const THINGS = {
  paper: {
    read: async (tab: Tab, id) => (await tab.readSheets(id, PAPER_SHEET)).found,
    begin: (tab: Tab, id) => tab.newSheet(id, PAPER_SHEET),
    of: (ink) => ({ letters: ink.map((stroke) => [stroke]), helped: false }),
    inkIn: ({ letters }) => letters.flat(),
  },
  drawing: {
    read: async (tab: Tab, id) => (await tab.readDrawings(id, ['もけ'])).found,
    begin: (tab: Tab, id) => tab.newDrawing(id, 'もけ'),
    of: (ink) => ink,
    inkIn: (ink) => ink,
  },
  card: {
    read: (tab: Tab, id) => tab.loadVersions(id, 'hers'),
    begin: (tab: Tab, id) => tab.newCardDraft(id, 'hers'),
    of: (drawing) => cardOf('hers', { drawing, phraseInk: [], signature: [], changedAt: Date.now() }),
    inkIn: ({ drawing }) => drawing,
  },
}

const step = fc.record({
  act: fc.oneof(
    { weight: 10, arbitrary: fc.constant('stroke') },
    { weight: 5, arbitrary: fc.constantFrom('undo', 'leave', 'finish') },
    { weight: 4, arbitrary: fc.constantFrom('lose the database', 'fill the device', 'recover', 'recover') },
    {
      weight: 4,
      arbitrary: fc.constantFrom('back up', 'restore', 'restore from elsewhere', 'turn the clock back'),
    },
    { weight: 1, arbitrary: fc.constant('reload') },
  ),
  tab: fc.nat(1),
  thing: fc.constantFrom('paper', 'drawing', 'card'),
  /** Whether the step ends before the next begins. */
  waits: fc.boolean(),
})

let recover = () => {}
afterEach(() => {
  recover()
  vi.useRealTimers()
})

function fillTheDevice() {
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError')
  })
  return () => put.mockRestore()
}

/** What her parent's list and her gallery lead to. */
async function reachable(tab: Tab, id: string): Promise<number[]> {
  const { rows } = await tab.loadPaperList(id, 1000)
  const listed = rows.flatMap(({ writing, drawing, sheet }) => [
    ...((writing ?? sheet)?.value.letters ?? []),
    drawing?.value ?? [],
  ])
  return numbersIn([...listed, ...(await tab.allCards(id)).map(({ drawing }) => drawing)].flat())
}

async function live(steps: readonly fc.ArbitraryValue<typeof step>[]) {
  newDevice()
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(TODAY) })
  const pages = [await openTab(), await openTab()].map((tab) => ({ tab, open: {} }))
  const { id } = pages[0].tab.currentChild()
  const hers = new Set<number>()
  const saving: Promise<unknown>[] = []
  let file: readonly ChildBackup[] = []

  for (const [number, { act, thing, waits, ...which }] of steps.entries()) {
    vi.setSystemTime(Date.now() + (act === 'turn the clock back' ? -1e9 : 1000))
    const page = pages[which.tab]
    const { tab, open } = page
    const { read, begin, of, inkIn } = THINGS[thing]

    if (act === 'stroke' || act === 'undo') {
      if (!open[thing]) {
        const [found] = await read(tab, id)
        open[thing] = {
          draft: found?.draft ?? begin(tab, id),
          numbers: found ? numbersIn(inkIn(found.value)) : [],
        }
      }
      const { draft, numbers } = open[thing]
      if (act === 'undo') hers.delete(numbers.pop())
      else hers.add(numbers[numbers.push(number) - 1])
      saving.push(draft.save(numbers.length > 0 ? of(inkOf(numbers)) : null, { inFront: thing === 'paper' }))
    } else if (act === 'finish' && open.paper) {
      const writing = { text: 'ぬも', meant: '', day: TODAY, ...THINGS.paper.of(inkOf(open.paper.numbers)) }
      saving.push(tab.newWriting(id, 'ぬも', TODAY).save(writing), open.paper.draft.save(null))
      open.paper.numbers = []
    } else if (act === 'leave') page.open = {}
    else if (act === 'reload') {
      await Promise.all(saving)
      Object.assign(page, { tab: await openTab(), open: {} })
    } else if (act === 'lose the database' || act === 'fill the device' || act === 'recover') {
      recover()
      recover = act === 'recover' ? () => {} : act === 'fill the device' ? fillTheDevice() : loseConnection()
    } else if (act === 'back up') {
      file = (await tab.readBackup((await tab.makeBackup(TODAY)).files[0].file)).backup.children
    } else if (act === 'restore') await tab.restore(file, false)
    else if (act === 'restore from elsewhere') {
      const [records, at, ink] = [noRecords(), Date.now() + 1e6, packInk(inkOf([number]))]
      if (thing === 'drawing') records.drawing.set('もけ', [{ at, ink }])
      if (thing === 'paper') records.sheet.set(PAPER_SHEET, [{ at, letters: [ink], helped: false }])
      if (thing === 'card') records.card.set('hers', [{ ...THINGS.card.of([]), changedAt: at, drawing: ink }])
      const { saved } = await tab.restore([{ progress: tab.storeOf(id).api.getState(), records }], false)
      if (saved) hers.add(number)
    }
    if (waits) await Promise.all(saving)
  }

  await Promise.all(saving)
  recover()
  const found = await reachable(await openTab(), id)
  expect([...hers].filter((number) => !found.includes(number))).toEqual([])
}

it('after any writing, drawing, leaving, failing and restoring in two tabs, every stroke of hers can be reached', async () => {
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 100, size: 'max' }), live), {
    seed: 27,
    numRuns: 30,
  })
}, 180_000)
