import { openDB } from 'idb'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { MISTAKES, newChild, type Child } from '../learning/child'
import { doLesson } from '../learning/testing'
import { cardOf, sampleInk, newDevice, openTab, type Tab } from './testing/device'
import backup from './testing/version1/backup.json?raw'
import records from './testing/version1/indexedDB.json'
import items from './testing/version1/localStorage.json'
import { FORMAT_VERSION, MIGRATIONS, type Migration } from './versions'

// The files in version1/ are what families have on their devices. They are never edited or written again.
const DAY = '2026-06-01'
const ID = '0mpv5pc00h82j0t6v1l'
const review = { lastOn: DAY, reviewedOn: DAY, dueOn: '2026-06-02' }
const YUI: Child = {
  ...newChild(ID, {
    name: 'ゆい <b>',
    kanaName: 'ゆい',
    age: 4,
    strictness: 'exact',
    hand: 'left',
    focus: { letters: ['ば'], from: DAY },
    speechRate: 0.5,
    voice: 'Kyoko',
    ink: 'brush',
    katakana: true,
  }),
  letters: {
    く: {
      ...review,
      step: 5,
      metOn: '2026-05-20',
      recalledOn: '2026-05-31',
      knownOn: DAY,
      written: 2,
      mistakes: {},
      slips: {},
      confusions: {},
    },
    ば: {
      ...review,
      step: 1,
      metOn: DAY,
      recalledOn: null,
      knownOn: null,
      written: 1,
      mistakes: { backwards: 1, order: 1 },
      slips: { '0>1': 1, '1<': 1 },
      confusions: { は: 1 },
    },
  },
  words: {
    くつ: { firstOn: DAY, lastOn: DAY, spot: null },
    ねこ: { firstOn: '2026-05-31', lastOn: DAY, spot: { x: 0.25, y: 0.5 } },
  },
  ownWords: [
    { text: 'ばあば', kind: 'family' },
    { text: 'パン', kind: 'word' },
  ],
  seconds: { '2026-05-20': 60, '2026-05-31': 120, [DAY]: 300 },
  lessonCount: 1,
  introduced: ['く', 'ば'],
  recentLessons: [{ day: DAY, letters: ['く', 'ば'] }],
  wish: { day: DAY, visitor: 'fox', word: 'ねこ', granted: true },
}

async function openDevice() {
  newDevice(items)
  const database = await openDB('nazotte', 1, {
    upgrade: (fresh) => ['records', 'damaged'].forEach((name) => fresh.createObjectStore(name)),
  })
  for (const { key, value } of records) await database.put('records', value, key)
  database.close()
  return openTab()
}

async function restoreFile() {
  newDevice()
  const tab = await openTab()
  const read = await tab.readBackup(new Blob([backup]))
  if ('fault' in read) throw new Error(read.fault)
  await tab.restore(read.backup.children, false)
  return tab
}

const SOURCES: [string, () => Promise<Tab>][] = [
  ['device', openDevice],
  ['backup', restoreFile],
]

afterEach(() => vi.doUnmock('./versions'))

describe('version 1', () => {
  it.each(SOURCES)('gives all of her from a %s', async (_, open) => {
    const tab = await open()
    expect(tab.allChildren()).toEqual([
      YUI,
      newChild(expect.any(String), { name: 'Ken', animal: 'bear', speechRate: 0.5 }),
    ])
    expect(await tab.loadLetter(ID, 'く')).toMatchObject({
      first: { day: DAY, step: 2, ink: sampleInk(10) },
      best: {
        step: 5,
        closeness: 0.75,
        ink: [{ ...sampleInk(20)[0], pressures: [0.2, 0.5, 1], crayon: 'green' }],
      },
    })
    expect(await tab.loadWords(ID)).toEqual({ くつ: [sampleInk(1), sampleInk(2)] })
    expect(await tab.loadCards(ID)).toEqual([cardOf('first')])
    expect(tab.storageHealth()).toMatchObject({ damaged: false, progress: null, ink: null })
  })

  it.each(SOURCES)(
    'from a %s has no lesson under way, and then keeps her place in her second',
    async (_, open) => {
      const tab = await open()
      expect(tab.childOf(ID).lesson).toBeNull()
      tab.updateChild(ID, (child) => doLesson(child, DAY, {}, 3).child)
      const later = await openTab()
      expect(later.childOf(ID)).toEqual(doLesson(YUI, DAY, {}, 3).child)
      expect(later.childOf(ID).lesson).toMatchObject({ number: 1, day: DAY, done: 3 })
      expect(later.storageHealth().damaged).toBe(false)
    },
  )

  it('keeps the device’s preferences and its deleted child', async () => {
    const tab = await openDevice()
    expect(tab.preferences()).toMatchObject({
      language: 'ja',
      installDismissed: true,
      lastBackup: DAY,
      lastChild: ID,
    })
    expect(tab.deletedChildren()).toMatchObject([{ child: { settings: { name: 'Gone' } }, daysLeft: 30 }])
  })

  it('counts mistakes by their place in the list, so new kinds go at its end', () => {
    expect(MISTAKES.join()).toMatch(/^backwards,order,unfinished,wrong,mirrored,missing,tooLarge/)
  })
})

describe('the next version', () => {
  it('has a migration for each version before it', () => {
    expect(MIGRATIONS).toHaveLength(FORMAT_VERSION - 1)
  })

  it.each(SOURCES)('migrates an older %s, and only once', async (_, open) => {
    const replacing = (from: string, to: string) => (saved: unknown) =>
      JSON.parse(JSON.stringify(saved).replace(from, to))
    vi.doMock('./versions', async (original) => {
      const real = await original<typeof import('./versions')>()
      const steps = real.MIGRATIONS as Migration[]
      steps[FORMAT_VERSION - 1] = { child: replacing('<b>', '<b>!'), card: replacing('すき', 'だいすき') }
      return { ...real, FORMAT_VERSION: FORMAT_VERSION + 1 }
    })
    await (await open()).write('し')
    const later = await openTab()
    expect(later.currentChild().settings.name).toBe('ゆい <b>!')
    expect(await later.loadCards(ID)).toEqual([cardOf('first', { phrase: 'だいすき' })])
  })
})
