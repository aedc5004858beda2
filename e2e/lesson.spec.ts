import { expect, type Page } from '@playwright/test'
import { wordOf } from '../src/words/words'
import { newChild } from '../src/learning/child'
import { dayOf } from '../src/learning/day'
import { doLesson, FIRST_DAY, FIRST_TASKS, write } from '../src/learning/testing'
import { PROMPTS } from '../src/sound/prompts'
import { boardOf, draw, strokeOf, writeAndGoOn, writeLetter } from './support/board'
import { centreOf, Hand, tapOn } from './support/hand'
import { offeredWords, warmUp, writeWord } from './support/lesson'
import { inkedPixels } from './support/pixels'
import { seedChildren } from './support/seed'
import { fakeSpeech, spoken } from './support/speech'
import { fakeClock, START, test } from './support/test'

/** Opens a word whose letters she has written well so often that they have reached `step`. */
async function openWordAt(page: Page, word: string, step: number) {
  await fakeSpeech(page)
  await seedChildren(page, write(newChild('her'), word.repeat(step - 1), FIRST_DAY))
  await page.goto(`./#/word/${word}`)
  await expect(boardOf(page)).toHaveAttribute('data-step', `${step}`)
  return Hand.on(page)
}

/** How many of her attempts have reached IndexedDB. A reload before then would lose the ink. */
const attemptsKept = (page: Page) =>
  page.evaluate(async () => {
    const answer = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)))
    const database = await answer(indexedDB.open('nazotte'))
    const records = await answer(database.transaction('records').objectStore('records').getAll())
    database.close()
    return records.flatMap(({ state }) => state.attempts ?? []).length
  })

test('a lesson that she leaves goes on from where she was, after a reload too, with her ink', async ({
  page,
}) => {
  await fakeSpeech(page)
  await page.goto('./#/lesson')
  const hand = await Hand.on(page)
  await warmUp(page)
  await writeWord(page)
  // She leaves し without pressing next.
  await expect(boardOf(page)).toHaveAttribute('data-kana', 'し')
  await writeLetter(page)
  await hand.tap(page.getByTestId('back'))
  await expect(page.getByTestId('to-lesson')).toHaveAttribute('data-state', 'half-done')
  await hand.tap(page.getByTestId('to-lesson'))
  await expect.poll(async () => (await spoken(page)).slice(-4, -2)).toEqual(['続きから、やろう。', 'つ'])
  for (const kana of 'つしつ') expect(await writeAndGoOn(page)).toBe(kana)

  // The pictures say themselves, and are the same after a reload. She changes her mind, and that is kept too.
  await expect(page.getByTestId('offered-word')).toHaveCount(3)
  const offered = await offeredWords(page)
  await expect.poll(() => attemptsKept(page)).toBe(6)
  await page.reload()
  await expect
    .poll(async () => (await spoken(page)).slice(-3))
    .toEqual(offered.map((text) => wordOf(text)!.spoken))
  for (const at of [0, 2]) await hand.tap(page.getByTestId('offered-word').nth(at))
  await expect(page.getByTestId('offered-word').nth(2)).toHaveAttribute('aria-pressed', 'true')
  await page.reload()
  await expect(page.getByTestId('word-strip')).toHaveAttribute('data-word', offered[2]!)

  const [first, ...rest] = offered[2]!
  expect(await writeAndGoOn(page)).toBe(first)
  await expect(boardOf(page)).toHaveAttribute('data-kana', rest[0]!)
  await expect.poll(() => attemptsKept(page)).toBe(7)
  await page.reload()
  for (const kana of rest) expect(await writeAndGoOn(page)).toBe(kana)
  await expect(page.locator('.alive-label .alive-letter:has(path)')).toHaveCount(1 + rest.length)
  await hand.tap(page.getByTestId('next'))
  await expect(page.locator('.lesson-letter:has(path)')).toHaveCount(2)
})

test('a word that she left before its arrow comes alive when she returns, once', async ({ page }) => {
  await fakeSpeech(page)
  const { child, plan } = doLesson(newChild('her'), dayOf(START), {}, FIRST_TASKS.toChoice + 1)
  await seedChildren(page, child)
  await page.goto('./#/lesson')
  for (let letter = 1; letter < plan.word.length; letter++) await writeAndGoOn(page)
  await writeLetter(page)
  await page.goto('./')
  await expect(page.getByTestId('to-lesson')).toHaveAttribute('data-state', 'half-done')
  await tapOn(page, 'to-lesson')
  await expect(page.getByTestId('alive')).toHaveAttribute('data-word', plan.word)
  await expect(page.locator('.alive-label .alive-letter:has(path)')).toHaveCount(plan.word.length)
  await tapOn(page, 'next')
  await expect(page.getByTestId('lesson-end')).toBeVisible()
  await page.goto('./')
  await expect(page.getByTestId('to-lesson')).toHaveAttribute('data-state', 'done')

  await page.goto('./#/word/て')
  await writeLetter(page)
  await page.reload()
  await expect(page.getByTestId('alive')).toHaveAttribute('data-word', 'て')
})

test('with no guide, a board that she fills without a pause is cleared, and the guide comes back', async ({
  page,
}) => {
  await openWordAt(page, 'くつ', 5)
  for (const kana of 'のつ') await draw(page, strokeOf(kana, 0))
  await expect.poll(() => spoken(page)).toContain(PROMPTS.guideBack.spoken)
  await expect(boardOf(page)).toHaveAttribute('data-step', '2')
  await expect.poll(() => inkedPixels(page)).toBe(0)
  await writeLetter(page)
})

test('if her ink cannot be read, she begins the word again and finishes the lesson', async ({ page }) => {
  await fakeSpeech(page)
  const { child, plan } = doLesson(newChild('her'), dayOf(START), {}, FIRST_TASKS.toChoice + 1)
  await seedChildren(page, child)
  // As Safari does after some cold starts, it never answers.
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => Object.setPrototypeOf(new EventTarget(), IDBOpenDBRequest.prototype)
  })
  await page.goto('./#/lesson')
  expect(await writeWord(page)).toBe(plan.word)
  await expect(page.getByTestId('lesson-end')).toBeVisible()
})

test('the day after she wandered off starts from what she did', async ({ page }) => {
  await fakeSpeech(page)
  await fakeClock(page)
  await page.clock.setFixedTime(new Date(2027, 3, 1, 17))
  await page.goto('./#/lesson')
  await expect(page.getByTestId('warm-up')).toHaveAttribute('data-line', 'zigzag')
  await warmUp(page)
  await writeWord(page)
  for (const kana of 'しつ') expect(await writeAndGoOn(page)).toBe(kana)

  await page.clock.setFixedTime(new Date(2027, 3, 2, 17))
  await page.reload()
  await expect(page.getByTestId('warm-up')).toHaveAttribute('data-line', 'wave')
  await warmUp(page)
  await writeWord(page)
  await expect(boardOf(page)).toHaveAttribute('data-kana', /[しつ]/)
  await expect(boardOf(page)).not.toHaveAttribute('data-step', '1')
  await writeAndGoOn(page)
  await expect(boardOf(page)).toHaveAttribute('data-kana', 'く')
})

test('the visitor whom she sees at home is saved for the day as she goes off to write', async ({ page }) => {
  await fakeSpeech(page)
  await seedChildren(page, write(newChild('her'), 'し', FIRST_DAY))
  await page.goto('./')
  const caller = await page.getByTestId('home-visitor').getAttribute('data-visitor')
  await (await Hand.on(page)).tap(page.getByTestId('to-chart'))
  await expect
    .poll(() => page.evaluate(() => localStorage.getItem('nazotte:child:her')))
    .toContain(`"visitor":"${caller}"`)
})

test('her word is sounded out, turns into the thing, and tells its fact', async ({ page }) => {
  await openWordAt(page, 'くつ', 3)
  await writeAndGoOn(page)
  await writeAndGoOn(page)
  const { spoken: name, fact } = wordOf('くつ')!
  await expect.poll(async () => (await spoken(page)).slice(-4)).toEqual(['く', 'つ', name, fact])
  await expect(page.getByText(fact)).toBeVisible()
  await expect(page.locator('.alive-label path')).toHaveCount(2)
})

test('from memory she hears the word and its beat, and sees no letter until she peeks', async ({ page }) => {
  const hand = await openWordAt(page, 'いし', 5)
  await expect.poll(async () => (await spoken(page)).slice(1, 4)).toEqual(['石', 'い', PROMPTS.recall.spoken])
  await expect(page.locator('.desk-easel')).not.toContainText('い')
  await expect(page.locator('.board-guide, [data-testid=model]')).toHaveCount(0)
  await hand.tap(page.getByTestId('show'))
  await expect(page.getByTestId('model')).toBeVisible()
  await expect(boardOf(page)).toHaveAttribute('data-step', '4')
  await writeLetter(page)
})

test('a mirror image and a look-alike are shown beside the letter, and then the guide is back', async ({
  page,
}) => {
  const hand = await openWordAt(page, 'くつ', 5)
  await draw(
    page,
    strokeOf('く', 0).map(([x, y]) => [109 - x, y]),
  )
  await hand.tap(page.getByTestId('done'))
  await expect(page.getByTestId('both-letters')).toBeVisible()
  await expect.poll(async () => (await spoken(page)).join()).toContain('鏡に映った')
  await draw(page, strokeOf('へ', 0))
  await hand.tap(page.getByTestId('done'))
  await expect.poll(() => spoken(page)).toContain('ヘ')
  await expect(page.getByTestId('both-letters')).toBeVisible()
  await expect(boardOf(page)).toHaveAttribute('data-step', '2')
  await writeLetter(page)
})

test('she picks her animal, writes her name, and home shows it in her own hand', async ({ page }) => {
  await fakeSpeech(page)
  await seedChildren(page, newChild('a'), newChild('b', { animal: 'lion', kanaName: 'のの', hand: 'left' }))
  await page.goto('./')
  const hand = await Hand.on(page)
  await hand.tap(page.getByTestId('to-who'))
  await hand.tap(page.getByTestId('who').getByRole('button', { name: 'のの' }))
  await hand.tap(page.getByTestId('name'))
  // Her left hand would cover anything on the left.
  expect((await centreOf(page.getByTestId('undo'))).x).toBeGreaterThan((await centreOf(boardOf(page))).x)
  expect(await writeWord(page)).toBe('のの')
  await page.goto('./')
  await expect(page.getByTestId('name').locator('path')).toHaveCount(2)
})
