import { describe, expect, it, vi } from 'vitest'
import { seeded } from '../../geometry/chance'
import { ALL_KANA } from '../../kana/chart'
import { MAX_CARD_LETTERS, MAX_CARD_THINGS, MAX_CARDS, MAX_MESSAGE_LETTERS } from '../../cards/card'
import { MAX_OWN_WORDS, type Child } from '../../learning/child'
import { addDays } from '../../learning/day'
import { MAX_DRAWINGS, MAX_PAPER_LETTERS } from '../../paper/limits'
import { SHEET_NAMES } from '../records/sheetSetup'
import { RULES } from '../records/records'
import * as limits from '../limits'
import { blankChild, stampChanges } from '../children/stamps'
import { cardOf, sampleInk, newDevice, openTab, TODAY, type Tab } from '../testing/device'
import { madeUpWords, storageOf, yearOfPractice } from '../testing/yearOfPractice'
import type { ChildBackup } from './format'

const change = (tab: Tab, fields: (child: Child) => Partial<Child>) =>
  tab.updateChild(tab.currentChild().id, (child) => ({ ...child, ...fields(child) }))
const setWords = (tab: Tab, texts: string[]) =>
  change(tab, () => ({ ownWords: texts.map((text) => ({ text, kind: 'word' })) }))
const wordsOf = (tab: Tab) => tab.currentChild().ownWords.map(({ text }) => text)
const fileOf = async (tab: Tab) => (await tab.makeBackup(TODAY)).files[0]!.file
const stateOf = async (tab: Tab) => (await fileOf(tab)).text()

async function childrenIn(tab: Tab, file: File) {
  const read = await tab.readBackup(file)
  if ('fault' in read) throw new Error(read.fault)
  expect(read.backup.damaged).toBe(false)
  return read.backup.children
}
const restore = async (tab: Tab, file: File, bringBack = false) =>
  tab.restore(await childrenIn(tab, file), bringBack)
const arrivals = async (tab: Tab, file: File) =>
  (await tab.planRestore(await childrenIn(tab, file))).map(({ arrival }) => arrival)

async function emptyTab() {
  newDevice()
  return openTab()
}

async function yuisTab() {
  const tab = await emptyTab()
  const { id } = tab.currentChild()
  change(tab, ({ settings }) => ({ settings: { ...settings, name: '<b>Yui</b>', hand: 'left' } }))
  setWords(tab, ['ばあば', 'じいじ'])
  await tab.write('く')
  await tab.saveWord(id, 'くつ', [sampleInk(1), sampleInk(2)], new Date())
  await tab.saveCard(id, cardOf('first'))
  return tab
}

describe('restoring', () => {
  it('on an empty device gives the same children, ink and cards, and no extra child', async () => {
    const home = await yuisTab()
    home.addChild({ name: 'Ken' })
    const file = await fileOf(home)
    const tab = await emptyTab()
    change(tab, () => ({
      seconds: { [TODAY]: 5 },
      wish: { day: TODAY, visitor: 'fox', word: 'ねこ', granted: false },
    }))
    expect(await arrivals(tab, file)).toEqual(['new', 'new'])
    expect((await restore(tab, file)).saved).toBe(true)
    const later = await openTab()
    expect(later.allChildren()).toEqual(home.allChildren())
    expect(await later.loadCards(later.currentChild().id)).toEqual([cardOf('first')])
    expect((await later.loadRanked(later.currentChild().id)).く[0]).toEqual(sampleInk(30))
    expect(await stateOf(later)).toBe(await file.text())
    expect(later.deletedChildren()).toEqual([])
  })

  it('beside a child who has practised keeps both, under different animals, and again changes nothing', async () => {
    const file = await fileOf(await yuisTab())
    const tab = await emptyTab()
    await tab.write('し')
    const mine = tab.currentChild()
    await restore(tab, file)
    const once = await stateOf(tab)
    await restore(tab, file)
    expect(await stateOf(tab)).toBe(once)
    expect(tab.currentChild()).toEqual(mine)
    expect(
      tab
        .allChildren()
        .map(({ settings }) => settings.animal)
        .sort(),
    ).toEqual(['bear', 'rabbit-face'])
  })

  it('keeps a first child who has only drawn a card, or who was saved by a newer version', async () => {
    const file = await fileOf(await yuisTab())
    const drew = await emptyTab()
    await drew.saveCard(drew.currentChild().id, cardOf('mine'))
    await restore(drew, file)
    expect(drew.allChildren()).toHaveLength(2)
    const storage = newDevice({ 'nazotte:child:future': '{"version":99}' })
    await restore(await openTab(), file)
    expect(storage.getItem('nazotte:child:future')).toBe('{"version":99}')
  })

  it('an old backup takes nothing from what she has done since', async () => {
    const tab = await yuisTab()
    const old = await fileOf(tab)
    await tab.write('く')
    await tab.write('し')
    change(tab, ({ settings }) => ({ settings: { ...settings, hand: 'right' } }))
    await tab.saveCard(tab.currentChild().id, cardOf('first', { paper: 'sea' }))
    const now = await stateOf(tab)
    expect(await arrivals(tab, old)).toEqual(['merged'])
    await restore(tab, old)
    expect(await stateOf(tab)).toBe(now)
  })

  it('a backup with a damaged setting leaves the valid one here alone', async () => {
    const tab = await yuisTab()
    const before = await stateOf(tab)
    const read = await tab.readBackup(new Blob([before.replace('"hand":"left"', '"hand":7')]))
    expect(read).toMatchObject({ backup: { damaged: true } })
    await tab.restore('backup' in read ? read.backup.children : [], false)
    expect(await stateOf(tab)).toBe(before)
  })

  it('brings back an own word that was removed here only when asked to', async () => {
    const tab = await yuisTab()
    const old = await fileOf(tab)
    setWords(tab, ['じいじ'])
    expect((await tab.planRestore(await childrenIn(tab, old)))[0]!.removedWords).toEqual(['ばあば'])
    await restore(tab, old)
    expect(wordsOf(tab)).toEqual(['じいじ'])
    await restore(tab, old, true)
    expect(wordsOf(tab)).toEqual(['ばあば', 'じいじ'])
  })

  it('joins the work of two devices, and removes no own word that is here', async () => {
    const home = await yuisTab()
    const shared = await fileOf(home)
    await home.write('し')
    setWords(home, ['じいじ', 'ぽち'])
    const fromHome = await fileOf(home)
    const nursery = await emptyTab()
    await restore(nursery, shared)
    await nursery.write('つ')
    await restore(nursery, fromHome)
    expect(nursery.lettersWritten()).toBe('くしつ')
    expect(Object.keys(await nursery.loadRanked(nursery.currentChild().id))).toEqual([...'くしつ'])
    expect(wordsOf(nursery)).toEqual(['ばあば', 'じいじ', 'ぽち'])
  })

  it.each(['deleted', 'erased'])('brings back a child who was %s', async (how) => {
    const tab = await yuisTab()
    const file = await fileOf(tab)
    const { id } = tab.currentChild()
    tab.deleteChild(id)
    if (how === 'erased') await tab.eraseChild(id)
    expect(await arrivals(tab, file)).toEqual(['undeleted'])
    await restore(tab, file)
    expect(await stateOf(await openTab())).toBe(await file.text())
  })

  it('into a full class adds nobody, and says so', async () => {
    const file = await fileOf(await yuisTab())
    const tab = await emptyTab()
    for (let count = 1; count < limits.MAX_CHILDREN; count++) tab.addChild()
    const before = tab.allChildren()
    expect(await arrivals(tab, file)).toEqual(['noRoom'])
    expect((await restore(tab, file)).leftOut.children).toBe(1)
    expect(tab.allChildren()).toEqual(before)
  })

  it('stops at the limits on own words and cards, and says how many stayed in the file', async () => {
    const tab = await yuisTab()
    const { id } = tab.currentChild()
    const file = await fileOf(tab)
    await tab.deleteCard(id, 'first')
    for (let count = 0; count < MAX_CARDS; count++) await tab.saveCard(id, cardOf(`card-${count}`))
    setWords(tab, madeUpWords(MAX_OWN_WORDS - 1, seeded(1)))
    expect((await restore(tab, file, true)).leftOut).toMatchObject({ ownWords: 1, card: 1 })
    expect([wordsOf(tab).length, (await tab.loadCards(id)).length]).toEqual([MAX_OWN_WORDS, MAX_CARDS])
  })

  it('on a full disk shows her for the visit, and says that she is not saved', async () => {
    const file = await fileOf(await yuisTab())
    newDevice().quota = 200
    const tab = await openTab()
    expect((await restore(tab, file)).saved).toBe(false)
    expect(await stateOf(tab)).toBe(await file.text())
  })
})

describe('a backup', () => {
  it('holds this visit’s work when nothing can be saved, and says that older ink may be missing', async () => {
    const tab = await emptyTab()
    vi.stubGlobal('indexedDB', undefined)
    vi.stubGlobal('localStorage', undefined)
    await tab.write('く')
    const { files, lacks } = await tab.makeBackup(TODAY)
    const [child] = await childrenIn(tab, files[0]!.file)
    expect([lacks, [...child!.records.letter.keys()], Object.keys(child!.progress.child.letters)]).toEqual([
      'ink',
      ['く'],
      ['く'],
    ])
  })

  it.each([
    [null, () => {}, 'nazotte-2026-06-01.json'],
    ['newer', (key) => localStorage.setItem(key, '{"version":99}'), 'nazotte-2026-06-01-incomplete.json'],
    ['damaged', (key) => localStorage.setItem(key, '{"ver'), 'nazotte-2026-06-01-incomplete.json'],
  ])('that lacks %s is named so that it cannot replace a whole one', async (lack, spoil, name) => {
    const before = await emptyTab()
    await before.write('く')
    spoil(`nazotte:child:${before.currentChild().id}`)
    const { files, lacks } = await (await openTab()).makeBackup(TODAY)
    expect([lacks, files[0]!.file.name]).toEqual([lack, name])
  })

  /** Every record at the largest that its schema takes, after ten years of daily practice. */
  function fullest(number: number): ChildBackup {
    const ink = (size: number) => 'A'.repeat(size)
    const longest = madeUpWords(limits.MAX_INKED_WORDS, seeded(number)).map((text) => text.repeat(12))
    const [at, place] = [Number.MAX_SAFE_INTEGER - 10, -1.2345678901234567e-100]
    const attempts = [1, 5, 2, 2, 2].map((step, later) => ({
      at: at + later,
      day: TODAY,
      step,
      helped: false,
      closeness: place,
      ink: ink(limits.LETTER_INK_SIZE),
    }))
    const look = { colour: 'yellow', size: 'small', shape: 'upside-down', count: 9, motion: 'dawdles' }
    const word = { at, letters: Array(50).fill(ink(limits.WORD_INK_SIZE / 50 - 1)), ...look }
    const onPaper = (size: number) => ({
      at,
      letters: Array(MAX_PAPER_LETTERS).fill(ink(size)),
      helped: false,
    })
    const setupFor = (room: number) => ({ flow: 'column', guides: Array(room).fill('あ'), due: room - 1 })
    const sheet = {
      ...onPaper(limits.LETTER_INK_SIZE),
      setup: { ...setupFor(MAX_PAPER_LETTERS), aim: 'あ'.repeat(12) },
    }
    const writing = {
      ...onPaper(limits.WRITING_INK_SIZE / MAX_PAPER_LETTERS - 1),
      day: TODAY,
      meant: 'あ'.repeat(12),
    }
    const each = <T>(count: number, record: T) =>
      new Map(longest.slice(0, count).map((text) => [text, record]))
    const letters = Array(MAX_CARD_LETTERS).fill(ink(limits.CARD_LETTER_SIZE))
    const things = Array(MAX_CARD_THINGS).fill({
      word: longest[0],
      x: place,
      y: place,
      side: 109,
      look,
      animal: 'spouting-whale',
      drawing: ink(limits.CARD_CREATURE_SIZE),
    })
    const card = {
      ...cardOf(''),
      phrase: longest[0],
      phraseInk: letters,
      message: 'あ'.repeat(MAX_MESSAGE_LETTERS),
      setup: setupFor(MAX_MESSAGE_LETTERS),
      signature: letters,
      things,
      drawing: ink(limits.CARD_DRAWING_SIZE - MAX_CARD_THINGS * limits.CARD_CREATURE_SIZE),
    }
    const year = yearOfPractice(number, MAX_OWN_WORDS)
    const everyConfusion = Object.fromEntries(ALL_KANA.map((kana) => [kana, 9999]))
    const child: Child = {
      ...year,
      settings: { ...year.settings, name: 'ゆい/..' },
      letters: Object.fromEntries(
        ALL_KANA.map((kana) => [kana, { ...year.letters[kana]!, confusions: everyConfusion }]),
      ),
      words: Object.fromEntries(
        longest.map((text) => [text, { firstOn: TODAY, lastOn: TODAY, spot: { x: 0.123, y: 0.456 } }]),
      ),
      seconds: Object.fromEntries(Array.from({ length: 3650 }, (_, day) => [addDays(TODAY, day), 86_400])),
    }
    const damage = () => expect.unreachable()
    return {
      progress: stampChanges(blankChild(child.id), child, Date.parse('2036-01-01')),
      records: {
        letter: new Map(ALL_KANA.map((kana) => [kana, RULES.letter.check({ attempts }, damage)!])),
        word: each(limits.MAX_INKED_WORDS, RULES.word.check(word, damage)!),
        writing: each(limits.MAX_WRITINGS, RULES.writing.check(writing, damage)!),
        sheet: new Map(SHEET_NAMES.map((name) => [name, RULES.sheet.check(sheet, damage)!])),
        drawing: each(MAX_DRAWINGS, RULES.drawing.check({ at, ink: ink(limits.DRAWING_SIZE) }, damage)!),
        card: new Map(
          Array.from({ length: MAX_CARDS }, (_, count) => [
            String(count).padEnd(64, 'x'),
            RULES.card.check(card, damage)!,
          ]),
        ),
      },
    }
  }

  it(
    'of children at every limit is a file for each, and each can be read',
    { timeout: 120_000 },
    async () => {
      const tab = await emptyTab()
      await tab.restore([fullest(0), fullest(1)], false)
      const { files } = await tab.makeBackup(TODAY)
      expect(files.map(({ file }) => file.name)).toEqual(
        [1, 2].map((at) => `nazotte-${TODAY}-${at}of2-ゆい.json`),
      )
      for (const [number, { file }] of files.entries()) {
        expect(file.size).toBeLessThan(limits.BACKUP_WRITE_BYTES)
        expect(await childrenIn(tab, file)).toEqual([fullest(number)])
      }
    },
  )

  it('of a year’s practice restores all of it', async () => {
    const child = yearOfPractice(3)
    newDevice(storageOf([child]))
    const file = await fileOf(await openTab())
    await restore(await emptyTab(), file)
    expect((await openTab()).allChildren()).toEqual([child])
  })
})
