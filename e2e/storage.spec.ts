import { expect, type Page } from '@playwright/test'
import { newChild } from '../src/learning/child'
import { addDays, dayOf } from '../src/learning/day'
import { unpackChild } from '../src/storage/children/childFormat'
import { storageOf, yearOfPractice } from '../src/storage/testing/yearOfPractice'
import { savedFile } from './support/backup'
import { boardOf, draw, strokeOf, writeLetter } from './support/board'
import { openParents } from './support/gate'
import { Hand } from './support/hand'
import { seedStorage } from './support/seed'
import { START, test } from './support/test'
import { visit } from './support/visit'

const KEY = 'nazotte:child:child-00'
const child = yearOfPractice(0)
const sound = storageOf([child])

async function trace(page: Page, kana: string) {
  await page.goto(`./#/trace/${kana}`)
  await expect(page.getByTestId('board')).toHaveAttribute('data-kana', kana)
  await writeLetter(page)
}

const savedUnder = (page: Page, prefix: string) =>
  page.evaluate(
    (start) =>
      Object.keys(localStorage)
        .filter((key) => key.startsWith(start))
        .map((key) => localStorage.getItem(key)!),
    prefix,
  )

const savedChildren = async (page: Page) =>
  (await savedUnder(page, 'nazotte:child:')).map(
    (text) => unpackChild('', JSON.parse(text).state, () => {}).child,
  )

async function warning(page: Page) {
  await openParents(page, 'about')
  return page.getByTestId('storage-warnings')
}

test('after a save is cut short she traces on, what is left is kept, and the parent is told', async ({
  page,
}) => {
  const cut = sound[KEY]!.slice(0, sound[KEY]!.indexOf('"ownWords"') + 20)
  await seedStorage(page, { ...sound, [KEY]: cut })
  await trace(page, 'く')
  expect(await savedUnder(page, 'nazotte:damaged:')).toEqual([cut])
  const [saved] = await savedChildren(page)
  expect(saved!.words).toEqual(child.words)
  expect(saved!.letters['く']!.written).toBe(child.letters['く']!.written + 1)
  await page.reload()
  await expect(await warning(page)).toContainText('damaged')
  await page.getByRole('button', { name: 'Understood' }).click()
  await expect(page.getByTestId('storage-warnings')).toBeHidden()

  await page.getByRole('link', { name: 'Backup' }).click()
  const { damaged } = JSON.parse((await savedFile(page, 'damaged-save')).text)
  expect(damaged).toMatchObject([{ value: cut }])
  await page.getByRole('button', { name: 'Remove the damaged copies' }).click()
  await expect(page.getByTestId('damaged-saves')).toBeHidden()
  expect(await savedUnder(page, 'nazotte:damaged:')).toEqual([])
})

test('a save from a newer version stays as it is while she traces', async ({ page }) => {
  const newer = '{"version":99,"state":{"kept":"differently"}}'
  await seedStorage(page, { ...sound, [KEY]: newer })
  await trace(page, 'く')
  await expect(await warning(page)).toContainText('newer version')
  expect(await savedUnder(page, 'nazotte:child:')).toEqual([newer])
})

test('with storage full she traces on, the old save is whole, and the advice makes room', async ({
  page,
}) => {
  const children = storageOf([{ ...child, letters: {} }, yearOfPractice(1)])
  await seedStorage(page, { ...children, 'nazotte:deleted:child-01': dayOf(START) })
  await page.evaluate(() => {
    for (let size = 2 ** 20; size >= 1; size /= 2) {
      try {
        for (;;) localStorage.setItem(String(localStorage.length), '.'.repeat(size))
      } catch {
        // Half as much may still fit.
      }
    }
  })
  await trace(page, 'く')
  await expect(await warning(page)).toContainText('storage is full')
  expect(await savedUnder(page, KEY)).toEqual([children[KEY]])

  await expect(page.getByTestId('storage-warnings')).toContainText('under Children, tap “Erase now”')
  await page.getByRole('link', { name: 'Children' }).click()
  await page.getByRole('button', { name: 'Erase now' }).click()
  await page.getByRole('button', { name: 'Erase for good' }).click()
  await expect(page.getByTestId('storage-warnings')).toBeHidden()
  expect(await savedChildren(page)).toMatchObject([{ words: child.words, letters: { く: { written: 1 } } }])
})

test('opening the app erases a child whose thirty days since deletion are over', async ({ page }) => {
  const marker = 'nazotte:deleted:child-01'
  const children = storageOf([child, yearOfPractice(1)])
  await seedStorage(page, {
    ...children,
    [marker]: `${addDays(dayOf(START), -31)} 30 ${addDays(dayOf(START), -1)}`,
  })
  await page.goto('./')
  await expect.poll(() => savedUnder(page, marker)).toEqual(['erased'])
  expect(await savedUnder(page, 'nazotte:child:')).toEqual([children[KEY]])
})

test('with storage forbidden she traces on, and the visit can still be backed up', async ({ page }) => {
  const errors: Error[] = []
  page.on('pageerror', (error) => errors.push(error))
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('The operation is insecure.', 'SecurityError')
        },
      })
    }
  })
  await trace(page, 'く')
  await openParents(page, 'backup')
  await expect(page.getByTestId('storage-warnings')).toContainText('Nothing is being saved')
  const { name, text } = await savedFile(page, 'backup-save')
  expect(Object.keys(JSON.parse(text).children[0].letter)).toEqual(['く'])
  await expect(page.getByText(`${name} was saved, but it is not whole`)).toBeVisible()
  await expect(page.getByTestId('backup-last')).not.toContainText('Last backup')
  expect(errors).toEqual([])
})

test('a turn with misses, finished again after undo, is saved as one attempt with its misses', async ({
  page,
}) => {
  await page.goto('./#/trace/い?strictness=standard')
  await expect(boardOf(page)).toBeVisible()
  for (let miss = 0; miss < 3; miss++) await draw(page, strokeOf('い', 1))
  await writeLetter(page)
  await (await Hand.on(page)).tap(page.getByTestId('undo'))
  await expect(boardOf(page)).toHaveAttribute('data-stroke', '1')
  await draw(page, strokeOf('い', 1))
  await expect(boardOf(page)).toHaveAttribute('data-state', 'done')
  expect(await savedChildren(page)).toMatchObject([
    { letters: { い: { written: 1, step: 1, mistakes: { order: 3 } } } },
  ])
  await openParents(page, 'backup')
  const { children } = JSON.parse((await savedFile(page, 'backup-save')).text)
  expect(children[0].letter['い'].attempts).toHaveLength(1)
})

test('a new child who only makes cards gets her minutes, and her sister none of them', async ({ page }) => {
  await seedStorage(page, storageOf([newChild('mei', { animal: 'koala' }), { ...child, seconds: {} }]))
  const hand = await Hand.on(page)
  await visit(page, '/cards/new')
  await hand.tap(page.getByRole('button', { name: 'うみ' }))
  hand.pause(15)
  await hand.tap(page.getByRole('button', { name: 'またね' }))
  await visit(page, '/who')
  hand.pause(15)
  await hand.tap(page.getByRole('button', { name: child.settings.kanaName }))
  await trace(page, 'く')
  const seconds = Object.fromEntries(
    (await savedChildren(page)).map(({ settings, seconds }) => [settings.animal, seconds[dayOf(START)] ?? 0]),
  )
  expect(seconds.koala).toBeGreaterThanOrEqual(15)
  expect(seconds[child.settings.animal]).toBe(0)
})

test('two tabs on a first visit are one child, with the letters of both', async ({ page, context }) => {
  const other = await context.newPage()
  await page.goto('./#/chart')
  await expect(page.getByRole('button').first()).toBeVisible()
  await trace(other, 'し')
  await page.bringToFront()
  await trace(page, 'く')
  await expect
    .poll(async () => (await savedChildren(other)).map(({ letters }) => Object.keys(letters)))
    .toEqual([['く', 'し']])
})
