import { describe, expect, it, vi } from 'vitest'
import { seeded } from '../../geometry/chance'
import { MAX_OWN_WORDS, type Child } from '../../learning/child'
import { withoutWord } from '../../learning/madeUp'
import { recordWord } from '../../learning/progress'
import * as limits from '../limits'
import { cardOf, sampleInk, newDevice, openTab, TODAY, type Tab } from '../testing/device'
import { madeUpWords, storageOf, yearOfPractice } from '../testing/yearOfPractice'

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
  await tab.saveWordInk(id, 'くつ', [sampleInk(1), sampleInk(2)])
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
    expect(await later.allCards(later.currentChild().id)).toEqual([cardOf('first')])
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

  it('takes no signpost out of her garden, though one that a parent took out stays out in every tab', async () => {
    const tab = await yuisTab()
    change(tab, (child) => recordWord(child, 'ぬも', TODAY))
    const [before, other] = [await fileOf(tab), await openTab()]
    expect(other.currentChild().words).toHaveProperty('ぬも')
    change(tab, (child) => withoutWord(child, 'ぬも'))
    await other.write('し')
    expect((await openTab()).currentChild().words).toEqual({})
    const after = await fileOf(tab)

    const nursery = await emptyTab()
    for (const file of [before, after]) await restore(nursery, file)
    expect(nursery.currentChild().words).toHaveProperty('ぬも')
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

  it('stops at the limit on own words, and says how many stayed in the file', async () => {
    const tab = await yuisTab()
    const file = await fileOf(tab)
    setWords(tab, madeUpWords(MAX_OWN_WORDS - 1, seeded(1)))
    expect((await restore(tab, file, true)).leftOut).toMatchObject({ ownWords: 1 })
    expect(wordsOf(tab)).toHaveLength(MAX_OWN_WORDS)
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

  it('of children who do not fit one file is a file for each, and each can be read', async () => {
    vi.doMock('../limits', async (original) => ({ ...(await original()), BACKUP_WRITE_BYTES: 1500 }))
    const tab = await yuisTab().finally(() => vi.doUnmock('../limits'))
    tab.addChild({ name: 'ゆい/..' })
    const { files } = await tab.makeBackup(TODAY)
    expect(files.map(({ file }) => file.name)).toEqual(
      ['1of2-b-Yui-b', '2of2-ゆい'].map((end) => `nazotte-${TODAY}-${end}.json`),
    )
    const other = await emptyTab()
    for (const { file } of files) await restore(other, file)
    expect(other.allChildren()).toEqual(tab.allChildren())
  })

  it('of a year’s practice restores all of it', async () => {
    const child = yearOfPractice(3)
    newDevice(storageOf([child]))
    const file = await fileOf(await openTab())
    await restore(await emptyTab(), file)
    expect((await openTab()).allChildren()).toEqual([child])
  })
})
