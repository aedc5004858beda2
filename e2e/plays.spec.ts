import { expect, type Page } from '@playwright/test'
import { lettersOf } from '../src/kana/chart'
import { newChild, type Child } from '../src/learning/child'
import { dayOf } from '../src/learning/day'
import { recordStage, recordWord } from '../src/learning/progress'
import { FIRST_DAY, write } from '../src/learning/testing'
import { PROMPTS } from '../src/sound/prompts'
import { boardOf, draw, strokeOf, writeLetter } from './support/board'
import { openParents } from './support/gate'
import { centreOf, Hand, tapOn } from './support/hand'
import { warmUp, writeWord } from './support/lesson'
import { linesOf, writeInSquare } from './support/paper'
import { choicesOf, drum, labelsOf, pick, playOf, spellLetter, winAndGoOn, winPlay } from './support/plays'
import { seedChildren } from './support/seed'
import { fakeSpeech, spoken } from './support/speech'
import { fakeClock, START, test } from './support/test'

test.use({ contextOptions: { reducedMotion: 'reduce' } })

const ALL = write(newChild('her'), lettersOf('hiragana').join('').repeat(4), FIRST_DAY)

/** Opens a lesson that she left just before this play. */
async function openPlay(page: Page, kind: string, about: string, child: Child = ALL) {
  const activities = [
    { kind: 'warm-up', about: 'wave' },
    { kind, about },
    { kind: 'word', about: 'て' },
  ]
  await fakeSpeech(page)
  await seedChildren(page, {
    ...child,
    lesson: { number: 0, day: dayOf(START), activities, done: 1, answered: 0, spent: 9 },
  })
  await page.goto('./#/lesson')
  await expect(playOf(page)).toHaveAttribute('data-kind', kind)
  return Hand.on(page)
}

const expectLastSaid = (page: Page, ...words: string[]) =>
  expect.poll(async () => (await spoken(page)).slice(-words.length)).toEqual(words)

test('too many drumbeats are shown the way, and the right ones become a dot and a letter each', async ({
  page,
}) => {
  await openPlay(page, 'beats', 'きっぷ')
  await drum(page, 5)
  await expectLastSaid(page, PROMPTS.drumLikeThis.spoken, 'き', 'ぷ')
  await expect(page.locator('.beat svg')).toHaveCount(0)
  await winPlay(page)
  await expect(page.locator('.beat svg')).toHaveCount(3)
  const widths = await page.locator('.beat > i').evaluateAll((dots) => dots.map((dot) => dot.offsetWidth))
  expect(widths[1]).toBeLessThan(widths[0] / 2)
})

test('a wrong picture says its name, the right one beckons, and she is asked again', async ({ page }) => {
  await openPlay(page, 'read', 'ねこ')
  const wrong = (await labelsOf(page)).find((label) => label !== 'ねこ')!
  for (const asksAgain of [true, false]) {
    await pick(page, wrong)
    await expect(page.getByRole('button', { name: 'ねこ' })).toHaveAttribute('data-hint')
    await pick(page, 'ねこ')
    if (asksAgain) await expect.poll(() => spoken(page)).toContain(PROMPTS.again.spoken)
  }
  await expect(playOf(page)).toHaveAttribute('data-state', 'shown')
  await expect(page.getByTestId('next')).toBeVisible()
})

test('a word to read is unspoken until she taps a letter, or slides along it', async ({ page }) => {
  const hand = await openPlay(page, 'read', 'もも')
  await expectLastSaid(page, PROMPTS.lessonGoesOn.spoken, PROMPTS.read.spoken)
  const letters = page.getByTestId('read-letter')
  await hand.tap(letters.last())
  await expectLastSaid(page, PROMPTS.read.spoken, 'も')
  const [from, to] = [await centreOf(letters.first()), await centreOf(letters.last())]
  await hand.stroke(
    Array.from({ length: 11 }, (_, step) => ({ x: from.x + ((to.x - from.x) * step) / 10, y: from.y })),
  )
  await expectLastSaid(page, ...'もももも', '桃')
})

test('she drags one tile to its square and taps the other, with her palm on the glass', async ({ page }) => {
  const hand = await openPlay(page, 'build', 'くつ')
  await hand.down({ x: 1080, y: 740 }, 1, 100)
  const squares = page.locator('.row-square')
  const [from, to] = [
    await centreOf(page.getByRole('button', { name: 'つ', exact: true })),
    await centreOf(squares.last()),
  ]
  await hand.stroke(
    [0, 0.2, 0.5, 1].map((share) => ({
      x: from.x + (to.x - from.x) * share,
      y: from.y + (to.y - from.y) * share,
    })),
  )
  await expect(squares.last().locator('.build-placed')).toBeVisible()
  await expectLastSaid(page, 'つ')
  await pick(page, 'く')
  await expect(playOf(page)).toHaveAttribute('data-state', 'won')
})

test('in spelling no letter is dictated, and help comes as beats, a sound and then the guide', async ({
  page,
}) => {
  const hand = await openPlay(page, 'spell', 'ねこ')
  await expectLastSaid(page, '猫', PROMPTS.spell.spoken)
  await draw(page, strokeOf('し', 0))
  await hand.tap(page.getByTestId('done'))
  await expectLastSaid(page, PROMPTS.spell.spoken, '猫', 'ね', 'こ')
  await hand.tap(page.getByTestId('show'))
  await expectLastSaid(page, 'こ', 'ね')
  await expect(page.locator('.paper-guide')).toHaveCount(0)
  await hand.tap(page.getByTestId('show'))
  await expect(boardOf(page)).toHaveAttribute('data-step', '2')
  await spellLetter(page, 'ね')
  await spellLetter(page, 'こ')
  const ending = ['こ', '猫', PROMPTS.wellDone.spoken, PROMPTS.tried.spoken].join()
  await expect.poll(async () => (await spoken(page)).join()).toContain(ending)
})

test('on a phone she spells at a run and undoes a letter, it comes alive, and her parent sees it', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 })
  const child = recordStage(recordWord(ALL, 'つくし', FIRST_DAY), 'つくし', 'built')
  const hand = await openPlay(page, 'spell', 'つくし', child)
  const squares = page.locator('.row-square:visible')
  for (const square of await squares.all()) await expect(square).toBeInViewport({ ratio: 1 })
  for (const [at, kana] of [...'つく'].entries()) await writeInSquare(page, linesOf(kana), squares.nth(at))
  await expect(boardOf(page)).toHaveAttribute('data-kana', 'し')
  await hand.tap(page.getByTestId('undo'))
  for (const kana of 'くし') await spellLetter(page, kana)
  await expect.poll(() => spoken(page)).toContain(PROMPTS.speltAlone.spoken)
  await expect(page.getByTestId('alive')).toHaveAttribute('data-word', 'つくし')
  await page.reload()
  await openParents(page)
  await expect(page.getByTestId('spelt-alone').getByRole('listitem')).toHaveText([
    'つくし tsukushi, horsetail shoot',
  ])
})

test('a pair is sounded out before she can choose', async ({ page }) => {
  await openPlay(page, 'pair', 'ねっこ')
  await expect(choicesOf(page).first()).toBeDisabled()
  await winPlay(page)
  expect((await spoken(page)).slice(1, 8)).toEqual([...'ねこ猫ねこ', '根っこ', PROMPTS.stop.spoken])
})

test('a play is a game too, with four rounds and an end', async ({ page }) => {
  await fakeSpeech(page)
  await page.goto('./#/games')
  await (await Hand.on(page)).tap(page.getByTestId('game-first-sound'))
  for (let round = 0; round < 4; round++) await winAndGoOn(page)
  await expect(page.getByTestId('game-again')).toBeVisible()
})

test('a letter that her parent ticked is asked from memory, and its model comes if she cannot', async ({
  page,
}) => {
  await fakeSpeech(page)
  await page.goto('./')
  await openParents(page, 'settings')
  await page.getByRole('button', { name: 'Tick all 46' }).click()
  await page.goto('./#/lesson')
  await warmUp(page)
  await writeWord(page)
  await expect(boardOf(page)).toHaveAttribute('data-step', '5')
  await expect.poll(() => spoken(page)).toContain(PROMPTS.ifYouKnow.spoken)
  await draw(page, strokeOf('の', 0))
  await (await Hand.on(page)).tap(page.getByTestId('done'))
  await expect(page.getByTestId('model')).toBeVisible()
  await writeLetter(page)
})

test('a hanamaru covers nothing in a play', async ({ page }) => {
  await page.goto('./#/games/read')
  await winPlay(page)
  const [mark, play] = [
    (await page.getByTestId('hanamaru').boundingBox())!,
    (await playOf(page).boundingBox())!,
  ]
  expect(mark.y + mark.height / 2).toBeLessThan(play.y)
})

test('she picks a sentence from pictures, builds it, watches it, and takes it to the paper to write', async ({
  page,
}) => {
  await fakeSpeech(page)
  await page.goto('./#/games/sentence')
  await tapOn(page, 'sentence-part', 'sentence-part', 'sentence-part')
  const sentence = page.getByTestId('sentence')
  const text = (await sentence.getAttribute('data-text'))!
  for (const tile of await sentence.locator('> span').allTextContents()) await pick(page, tile)
  await expect(playOf(page)).toHaveAttribute('data-state', 'won')
  await expect(page.getByTestId('stage')).toHaveAttribute('data-acting', new RegExp(`${text.slice(-2)}$`))
  await tapOn(page, 'to-paper')
  await expect(page.getByRole('button', { name: text })).toHaveAttribute('aria-pressed', 'true')
})

test('two scenes that differ by a particle are acted before she can choose', async ({ page }) => {
  await fakeSpeech(page)
  await fakeClock(page)
  await page.goto('./#/games/particle')
  await expect(choicesOf(page).first()).toBeDisabled()
  await expect(page.locator('[data-acting][data-still=false]')).toHaveCount(1)
  await expect
    .poll(() => page.clock.fastForward(4000).then(() => choicesOf(page).first().isEnabled()))
    .toBe(true)
  await winPlay(page)
})
