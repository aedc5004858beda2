import { describe, expect, it, vi } from 'vitest'
import { PROMPTS } from './prompts'
import { clipAddress, openDevice, passTime } from './testing/device'
import { CLIPS_VOICE } from './voices'

const A = { letter: 'あ' }
const I = { letter: 'い' }
const HELLO = { prompt: 'soundCheck' } as const
const IOS = { unlockedBy: ['pointerup', 'touchend', 'click'] }

describe('an engine that is locked until a tap', () => {
  it('is asked inside her tap, once, with no cancel', async () => {
    const { tap, say, speech, heard } = await openDevice(IOS)
    tap(() => say(A))
    await passTime(1000)
    expect(speech.asked).toEqual([
      { text: 'あ', lang: 'ja-JP', rate: 0.5, pitch: 1, voice: 'Kyoko', during: 'pointerup' },
    ])
    expect(speech.cancels).toBe(0)
    expect(heard()).toEqual(['あ'])
  })

  it.each(['pointerup', 'touchend', 'click'])('says the letter once if only %s unlocks it', async (type) => {
    const { tap, say, heard } = await openDevice({ unlockedBy: [type] })
    tap(() => say(A))
    await passTime(5000)
    expect(heard()).toEqual(['あ'])
  })

  it('pulses the button, holds nobody up, and is not taken for a missing voice', async () => {
    const { say, useSound, clips, drag, heard } = await openDevice(IOS)
    const done = vi.fn()
    void say(A).then(done)
    await passTime(500)
    expect(done).toHaveBeenCalled()
    drag()
    await passTime(60_000)
    expect(useSound.getState()).toMatchObject({ waiting: true, source: 'speech' })
    expect([...heard(), ...clips()]).toEqual([])
  })

  it.each([{ ms: 800 }, { palm: true }, { px: 50 }])(
    'is still locked, not broken, after a press that WebKit takes for no tap: %o',
    async (how) => {
      const { say, press, tap, useSound, heard, clips } = await openDevice(IOS)
      press(how, () => say(A))
      await passTime(5000)
      expect(useSound.getState()).toMatchObject({ waiting: true, source: 'speech' })
      tap()
      await passTime(5000)
      expect([heard(), clips()]).toEqual([['あ'], []])
    },
  )

  it('is known to be dead after a slow, sliding press that is still a tap', async () => {
    const { say, press, speech, clips } = await openDevice({ unlockedBy: [] })
    press({ px: 40, ms: 700 }, () => say(A))
    await passTime(5000)
    expect([speech.started, clips()]).toEqual([[], [clipAddress('ア')]])
  })

  it('says all that was waiting at her next tap, and not at the one after', async () => {
    const { say, useSound, tap, heard, clips } = await openDevice(IOS)
    void say(A, I)
    await passTime(10_000)
    tap()
    await passTime(100)
    expect(useSound.getState().waiting).toBe(false)
    await passTime(3000)
    tap()
    await passTime(3000)
    expect([...heard(), ...clips()]).toEqual(['あ', 'い'])
  })

  it('says only the new phrase when her tap asks for another', async () => {
    const { say, tap, speech } = await openDevice(IOS)
    void say(A)
    await passTime(1000)
    tap(() => say(I))
    await passTime(3000)
    expect(speech.started).toMatchObject([{ text: 'い', during: 'pointerup' }])
  })

  it('forgets what was waiting when she leaves the screen', async () => {
    const { say, hush, tap, heard, useSound } = await openDevice(IOS)
    void say(A)
    await passTime(1000)
    hush()
    tap()
    await passTime(3000)
    expect(heard()).toEqual([])
    expect(useSound.getState().waiting).toBe(false)
  })

  it('is unlocked in Safari by a tap that says nothing, so the screen it opens can speak', async () => {
    const { say, tap, heard } = await openDevice({ ...IOS, navigator: { vendor: 'Apple Computer, Inc.' } })
    tap()
    await passTime(1000)
    void say(A)
    await passTime(1000)
    expect(heard().join('')).toBe('あ')
  })
})

describe('an engine that loses a phrase spoken straight after a cancel', () => {
  it.each([0, 20, 90, 200])('says the last of ten taps %i ms apart, and queues nothing', async (gap) => {
    const { say, tap, heard } = await openDevice(IOS)
    const done = vi.fn()
    for (const letter of 'あいうえおかきくけこ') {
      tap(() => say({ letter }).then(done))
      await passTime(gap)
    }
    await passTime(10_000)
    expect(heard()).toEqual(['こ'])
    expect(done).toHaveBeenCalledTimes(10)
  })

  it('still speaks when one screen hushes and the next speaks at once', async () => {
    const { say, hush, heard } = await openDevice()
    void say(A)
    await passTime(100)
    hush()
    void say(I)
    await passTime(1000)
    expect(heard()).toEqual(['い'])
  })
})

describe('an engine that hangs', () => {
  it('does not hold up the next phrase when `end` never fires', async () => {
    const { say, speech, heard } = await openDevice()
    speech.fault = 'endless'
    const done = vi.fn()
    void say(A, I).then(done)
    await passTime(5000)
    expect(heard()).toEqual(['あ', 'い'])
    expect(done).toHaveBeenCalled()
  })

  it('speaks again after the background has left it paused and stuck', async () => {
    const { say, tap, speech, setHidden } = await openDevice(IOS)
    tap(() => say(A))
    await passTime(100)
    setHidden(true)
    speech.jam()
    await passTime(1000)
    setHidden(false)
    await passTime(1000)
    tap(() => say(I))
    await passTime(1000)
    expect(speech.finished).toMatchObject([{ text: 'い', during: 'pointerup' }])
  })

  it('gives way to clips, soon with little wait, and takes over again once it works', async () => {
    const { say, tap, speech, clips, heard, useSound } = await openDevice(IOS)
    speech.fault = 'dead'
    tap(() => say(A, I))
    await passTime(6000)
    tap(() => say({ letter: 'う' }))
    await passTime(500)
    expect(clips()).toEqual(['ア', 'イ', 'ウ'].map(clipAddress))
    expect(useSound.getState()).toMatchObject({ source: 'clips', voice: null })

    await passTime(1000)
    speech.fault = null
    tap(() => say(A))
    await passTime(1000)
    expect(heard()).toEqual(['あ'])
  })

  it('says nothing while the app is in the background', async () => {
    const { say, setHidden, speech } = await openDevice()
    setHidden(true)
    await say(A)
    expect(speech.asked).toEqual([])
  })
})

describe('an engine that starts before it has any audio', () => {
  it('gives way to the clip when an error follows, and is trusted again only after an end', async () => {
    const { say, tap, speech, clips, useSound } = await openDevice()
    speech.fault = 'late'
    tap(() => say(A, I))
    await passTime(3000)
    expect(clips()).toEqual(['ア', 'イ'].map(clipAddress))
    speech.fault = null
    tap(() => say(I))
    await passTime(100)
    expect([speech.sounding, useSound.getState().source]).toEqual([true, 'clips'])
    await passTime(1000)
    expect(useSound.getState().source).toBe('speech')
  })

  it('has not failed when the system interrupts it', async () => {
    const { say, tap, speech, clips, useSound } = await openDevice()
    speech.fault = 'interrupted'
    tap(() => say(A))
    await passTime(3000)
    expect([clips(), useSound.getState().source]).toEqual([[], 'speech'])
  })
})

it('gives speech no words at all once the parent has chosen the clips', async () => {
  const { say, tap, speech, clips, configureSound, useSound } = await openDevice()
  configureSound({ rate: 0.5, voice: CLIPS_VOICE, effects: true })
  tap(() => say(A, { spell: 'はな' }))
  await passTime(4000)
  expect([speech.asked, clips()]).toEqual([[], [...'アハナ'].map(clipAddress)])
  expect(useSound.getState()).toMatchObject({ source: 'clips', voice: null })
})

describe('voices that are listed late, with no event', () => {
  it('do not keep her waiting, and are used once they are there', async () => {
    const { say, speech, useSound } = await openDevice({ voices: [] })
    void say(A)
    await passTime(1000)
    speech.voices = [{ name: 'Kyoko', lang: 'ja-JP' }]
    await passTime(1000)
    expect(useSound.getState()).toMatchObject({ voice: 'Kyoko', voices: [{ name: 'Kyoko', local: true }] })
    void say(I)
    expect(speech.asked).toMatchObject([
      { text: 'あ', lang: 'ja-JP', voice: null },
      { text: 'い', lang: 'ja-JP', voice: 'Kyoko' },
    ])
  })
})

describe('the same words twice', () => {
  it('are said once when a chart tile and then its board ask for them', async () => {
    const { say, tap, speech, heard } = await openDevice(IOS)
    tap(() => say(A))
    await passTime(200)
    void say(A, HELLO)
    await passTime(3000)
    expect(heard()).toEqual(['あ', PROMPTS.soundCheck.spoken])
    expect(speech.asked).toHaveLength(2)
  })

  it('are said once when the board is so slow that the tile has finished', async () => {
    const { say, tap, heard } = await openDevice(IOS)
    tap(() => say(A))
    await passTime(900)
    await say(A)
    expect(heard()).toEqual(['あ'])
  })

  it('are said at each tap of the speak button', async () => {
    const { say, tap, speech } = await openDevice(IOS)
    for (let taps = 0; taps < 3; taps++) {
      tap(() => say(A))
      await passTime(300)
    }
    expect(speech.started.map(({ text }) => text)).toEqual(['あ', 'あ', 'あ'])
  })
})

describe('what speech is given', () => {
  it.each([
    ['は', 'ハ'],
    ['へ', 'ヘ'],
    ['を', 'オ'],
    ['ヲ', 'オ'],
    ['っ', 'ちいさい つ'],
    ['ャ', 'ちいさい ヤ'],
    ['ー', 'のばす ぼう'],
    ['ぱ', 'ぱ'],
  ])('for %s is %s', async (letter, text) => {
    const { say, speech } = await openDevice()
    void say({ letter })
    expect(speech.asked).toMatchObject([{ text }])
  })

  it("follows the parent's rate and voice, with sentences faster than letters but never hurried", async () => {
    const { say, speech, configureSound } = await openDevice()
    configureSound({ rate: 0.8, voice: 'Eddy', effects: true })
    void say(A, HELLO)
    await passTime(3000)
    expect(speech.asked).toMatchObject([
      { rate: 0.8, voice: 'Eddy' },
      { rate: 1, voice: 'Eddy' },
    ])
  })
})
