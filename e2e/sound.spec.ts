import { expect, type Page } from '@playwright/test'
import { cueOf } from '../src/kana/cues'
import { newChild } from '../src/learning/child'
import { clipFileOf } from '../src/sound/clipFile'
import { PROMPTS } from '../src/sound/prompts'
import { boardOf, draw, strokeOf } from './support/board'
import { openParents } from './support/gate'
import { Hand } from './support/hand'
import { listenToClips } from './support/clips'
import { seedChildren } from './support/seed'
import { fakeSpeech, spoken, utterances } from './support/speech'
import { test } from './support/test'

const IOS = { unlockedBy: ['pointerup', 'touchend', 'click'] }

const tapSpeak = async (page: Page) => (await Hand.on(page)).tap(page.getByTestId('speak'))

test('a letter is said slowly in Japanese as it opens, and at each tap of the speak button', async ({
  page,
}) => {
  await fakeSpeech(page)
  await page.goto('./#/trace/あ')
  const said = { text: 'あ', lang: 'ja-JP', rate: 0.5, pitch: 1, voice: 'Kyoko' }
  const opening = [said, { text: cueOf('あ').spoken }]
  // The demonstration names each stroke's ending meanwhile.
  const endings = [PROMPTS.tome, PROMPTS.hane, PROMPTS.harai].map(({ spoken }) => spoken)
  const heard = async () => (await utterances(page)).filter(({ text }) => !endings.includes(text))
  await expect.poll(heard).toMatchObject(opening)
  await tapSpeak(page)
  await expect.poll(heard).toMatchObject([...opening, said])
  await tapSpeak(page)
  await expect.poll(heard).toMatchObject([...opening, said, said])
})

test('a parent chooses the built-in clips, and speech is given no words from then on', async ({ page }) => {
  await fakeSpeech(page)
  const clips = await listenToClips(page)
  await openParents(page, 'settings')
  await page.getByLabel('Voice', { exact: true }).selectOption({ label: 'The built-in clips' })
  await page.getByRole('link', { name: 'Sound check', exact: true }).tap()
  await expect(page.getByText('as chosen in Settings')).toBeVisible()
  await page.goto('./#/trace/あ')
  await page.reload()
  await tapSpeak(page)
  await expect.poll(async () => (await clips()).length).toBeGreaterThan(0)
  expect(await spoken(page)).toEqual([])
})

test('S14: a parent who hears the chime and no voice has the clips in one tap, for every child', async ({
  page,
}) => {
  // Muted speech starts and ends as any other does.
  await fakeSpeech(page)
  const clips = await listenToClips(page)
  await seedChildren(page, newChild('a', { effects: false }), newChild('b', { animal: 'bear' }))
  await openParents(page, 'sound')
  await expect(page.getByRole('main')).not.toContainText(/download/i)
  const chimed = page.evaluate(
    () =>
      new Promise<void>((resolve) => {
        const { start } = OscillatorNode.prototype
        OscillatorNode.prototype.start = function (when) {
          start.call(this, when)
          resolve()
        }
      }),
  )
  await page.getByRole('button', { name: 'Play the voice' }).tap()
  await chimed
  expect(await spoken(page)).toHaveLength(1)
  await page.getByRole('button', { name: 'The chime, but no voice' }).tap()
  await expect.poll(async () => (await clips()).length).toBeGreaterThan(0)
  await page.getByLabel('Child').selectOption('b')
  await expect(page.getByRole('status')).toContainText('The built-in clips are in use')
  await page.getByRole('button', { name: 'Go back to the device’s voice' }).tap()
  await page.getByLabel('Child').selectOption('a')
  await expect(page.getByRole('status')).toContainText('The voice in use is Kyoko')
})

test('S13: where a download has hidden Kyoko and left a novelty voice, the advice is to delete it', async ({
  page,
}) => {
  await fakeSpeech(page, { voices: [{ name: 'Eddy', lang: 'ja-JP' }] })
  await openParents(page, 'sound')
  await expect(page.getByText('delete any Enhanced or Premium voice')).toBeVisible()
})

test('on a locked iPad, her tap on the chart itself says the letter', async ({ page }) => {
  await fakeSpeech(page, IOS)
  await page.goto('./#/chart')
  await (await Hand.on(page)).tap(page.getByRole('button', { name: 'は', exact: true }))
  await expect(boardOf(page)).toHaveAttribute('data-kana', 'は')
  await expect
    .poll(async () => (await utterances(page))[0])
    .toMatchObject({ text: 'ハ', during: 'pointerup' })
})

test('a letter opened by a link waits through her strokes, pulsing, for a tap', async ({ page }) => {
  await fakeSpeech(page, IOS)
  const clips = await listenToClips(page)
  await page.goto('./#/trace/あ')
  await expect(page.getByTestId('speak')).toHaveAttribute('data-waiting')
  await draw(page, strokeOf('あ', 0))
  await expect(boardOf(page)).toHaveAttribute('data-stroke', '1')
  expect(await spoken(page)).toEqual([])
  await tapSpeak(page)
  await expect(page.getByTestId('speak')).not.toHaveAttribute('data-waiting')
  await expect.poll(() => spoken(page)).toEqual(['あ'])
  expect(await clips()).toEqual([])
})

test('with only an English voice a clip plays, within the policy, and then the audio rests', async ({
  page,
}) => {
  await fakeSpeech(page, { voices: [{ name: 'Samantha', lang: 'en-US' }] })
  const clips = await listenToClips(page)
  const complaints: string[] = []
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
  const fetched = page.waitForResponse(`**/clips/${clipFileOf('イ')}`)
  await page.goto('./#/trace/い')
  await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveCount(1)
  await tapSpeak(page)
  expect((await fetched).ok()).toBe(true)

  await expect.poll(async () => (await clips()).length).toBeGreaterThan(0)
  const [clip] = await clips()
  expect(clip!.seconds).toBeGreaterThan(0.3)
  expect(clip!.peak).toBeGreaterThan(0.3)
  await expect.poll(async () => (await clips())[0]!.audio).toBe('suspended')
  expect(await spoken(page)).toEqual([])
  expect(complaints).toEqual([])
})
