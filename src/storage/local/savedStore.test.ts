import { describe, expect, it } from 'vitest'
import { newDevice, openTab, type FakeStorage } from '../testing/device'
import { storageOf, yearOfPractice } from '../testing/yearOfPractice'

const KEY = 'nazotte:child:child-00'
const child = yearOfPractice(0)
const intact = storageOf([child])
const text = intact[KEY]!
const deviceWith = (saved: string) => newDevice({ ...intact, [KEY]: saved })
const copies = ({ items }: FakeStorage) =>
  [...items].filter(([key]) => key.includes(':damaged:')).map(([, copy]) => copy)

describe('a damaged save', () => {
  it.each([
    ['cut short', text.slice(0, 40)],
    ['empty', ''],
    ['not JSON', '\u0000\u0000<html>'],
    ['null', 'null'],
    ['a list', '[1,2]'],
    ['of the wrong shape', '{"version":1,"state":{"letters":7,"settings":"x"}}'],
    ['of no version', '{"state":{}}'],
  ])('that is %s is copied before it is replaced, and she writes on', async (_, damaged) => {
    const storage = deviceWith(damaged)
    const tab = await openTab()
    await tab.write('く')
    expect(copies(storage)).toEqual([damaged])
    expect(tab.storageHealth()).toMatchObject({ damaged: true, progress: null })
    expect((await openTab()).lettersWritten()).toBe('く')
  })

  it('that is cut short still gives all that came before the cut', async () => {
    deviceWith(text.slice(0, text.indexOf('"words"') + 100))
    const { letters, settings } = (await openTab()).currentChild()
    expect({ letters, settings }).toEqual({ letters: child.letters, settings: child.settings })
  })

  it('with one bad letter and one bad setting keeps all the rest', async () => {
    const damaged = text.replace(/(\["あ[^"]*)[^"]"\]/, '$1"]').replace('"hand":"right"', '"hand":7')
    const storage = deviceWith(damaged)
    const letters = Object.fromEntries(Object.entries(child.letters).filter(([kana]) => kana !== 'あ'))
    expect((await openTab()).currentChild()).toEqual({ ...child, letters })
    expect(copies(storage)).toEqual([damaged])
  })

  it('with a bad place in her lesson costs only that place', async () => {
    deviceWith(text.replace('["warm-up","zigzag"]', '7'))
    const tab = await openTab()
    expect(tab.currentChild()).toEqual({ ...child, lesson: null })
    expect(tab.storageHealth().damaged).toBe(true)
  })

  it('costs her brother nothing', async () => {
    const brother = yearOfPractice(1)
    newDevice({ ...storageOf([child, brother]), [KEY]: '{"ver' })
    expect((await openTab()).allChildren()[1]).toEqual(brother)
  })

  it.each([
    ['there is no room for a copy', (storage: FakeStorage) => (storage.quota = storage.used + 50)],
    [
      'the copy cannot be read back',
      (storage: FakeStorage) => (storage.drops = (key) => key.includes(':damaged:')),
    ],
  ])('stays in place when %s', async (_, spoil) => {
    const damaged = text.slice(0, 5000)
    const storage = deviceWith(damaged)
    spoil(storage)
    const tab = await openTab()
    await tab.write('ん')
    expect(storage.getItem(KEY)).toBe(damaged)
    expect(tab.lettersWritten()).toContain('ん')
    expect(tab.storageHealth().progress).not.toBeNull()
  })

  it('is copied once, and the parent is told on each visit until she has seen it', async () => {
    const storage = deviceWith('{"ver')
    const visit = async () => {
      const tab = await openTab()
      tab.currentChild()
      return tab
    }
    await visit()
    const second = await visit()
    expect(second.storageHealth().damaged).toBe(true)
    second.acknowledgeDamage()
    expect((await visit()).storageHealth().damaged).toBe(false)
    expect(copies(storage)).toHaveLength(1)
  })

  it('is mended from memory by a tab that had her open', async () => {
    const storage = deviceWith(text)
    const tab = await openTab()
    tab.currentChild()
    storage.setItem(KEY, text.slice(0, 300))
    await tab.write('く')
    expect((await openTab()).currentChild().words).toEqual(child.words)
  })

  it('of the device’s preferences loses no child', async () => {
    newDevice({ ...intact, 'nazotte:device': '{"version":1,"state":{"language":"ja","lastChild":7}}' })
    const tab = await openTab()
    expect(tab.allChildren()).toEqual([child])
    expect(tab.preferences().language).toBe('ja')
  })
})

describe('a save from a newer version', () => {
  const newer = '{"version":99,"state":{"something":"else"}}'

  it('is never written to, while she writes on and the parent is told', async () => {
    const storage = newDevice({ [KEY]: newer, 'nazotte:device': newer })
    const tab = await openTab()
    await tab.write('く')
    tab.setPreferences({ language: 'ja' })
    await tab.checkSaving()
    expect(Object.fromEntries(storage.items)).toEqual({ [KEY]: newer, 'nazotte:device': newer })
    expect(tab.lettersWritten()).toBe('く')
    expect(tab.storageHealth()).toMatchObject({ progress: 'newer', damaged: false })
  })

  it('is left alone when an updated tab writes it while this one is open', async () => {
    const storage = deviceWith(text)
    const tab = await openTab()
    await tab.write('く')
    storage.setItem(KEY, newer)
    await tab.write('し')
    expect(storage.getItem(KEY)).toBe(newer)
  })
})

describe('when nothing can be saved', () => {
  it('a full disk keeps the old save, and the new work is written once there is room', async () => {
    const storage = newDevice()
    const tab = await openTab()
    await tab.write('く')
    storage.quota = storage.used
    await tab.write('し')
    tab.setPreferences({ installDismissed: true })
    expect(tab.lettersWritten()).toBe('くし')
    expect(tab.storageHealth().progress).toBe('full')
    expect((await openTab()).lettersWritten()).toBe('く')
    storage.quota = Infinity
    tab.takeInOtherTabs()
    expect(tab.storageHealth().progress).toBeNull()
    expect((await openTab()).lettersWritten()).toBe('くし')
  })

  it('a parent learns of a full disk even before anything is written', async () => {
    const storage = deviceWith(text)
    storage.quota = storage.used
    const tab = await openTab()
    await tab.checkSaving()
    expect(tab.storageHealth().progress).toBe('full')
  })

  it('forbidden storage still lets two children take turns for the visit', async () => {
    newDevice()
    Object.defineProperty(globalThis, 'localStorage', {
      configurable: true,
      get() {
        throw new DOMException('The operation is insecure.', 'SecurityError')
      },
    })
    const tab = await openTab()
    await tab.write('く')
    tab.selectChild((tab.addChild() as { id: string }).id)
    await tab.write('し')
    expect(tab.allChildren().map(({ letters }) => Object.keys(letters))).toEqual([['く'], ['し']])
    expect(tab.storageHealth().progress).toBe('forbidden')
  })
})
