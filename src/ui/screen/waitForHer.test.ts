import { expect, it } from 'vitest'
import { openDevice, passTime } from '../../sound/testing/device'

async function waiting(speakMs = 600) {
  const device = await openDevice({ speakMs })
  const { waitForHer } = await import('./waitForHer')
  const { penActivity } = await import('../../board/input/penActivity')
  const began = Date.now()
  const log = []
  const note = (what) => () => log.push(`${what} ${Math.round((Date.now() - began) / 1000)}`)
  const stop = waitForHer({ onNudge: note('nudge'), onRest: note('rest'), onBack() {} })
  return { ...device, log, stop, penActivity, touch: () => document.dispatchEvent(new Event('pointerdown')) }
}

it('nudges her after eight seconds and once more, then rests until she is back', async () => {
  const { log, touch } = await waiting()
  await passTime(600_000)
  expect(log).toEqual(['nudge 8', 'nudge 28', 'rest 58'])
  touch()
  await passTime(8000)
  expect(log.slice(3)).toEqual(['nudge 608'])
})

it('says nothing to a child who keeps touching, or is in the middle of a long stroke', async () => {
  const { log, touch, penActivity } = await waiting()
  for (let touches = 0; touches < 5; touches++) {
    await passTime(7000)
    touch()
  }
  penActivity.drawing = true
  await passTime(60_000)
  expect(log).toEqual([])
})

it('lets a long prompt finish, and leaves a breath after it', async () => {
  const { log, say } = await waiting(2000)
  void say(...[...'あいうえお'].map((letter) => ({ letter })))
  await passTime(20_000)
  expect(log).toEqual(['nudge 13'])
})

it('does nothing in the background, or once her screen has gone', async () => {
  const { log, setHidden, stop } = await waiting()
  setHidden(true)
  await passTime(60_000)
  setHidden(false)
  stop()
  await passTime(60_000)
  expect(log).toEqual([])
})
