import { vi } from 'vitest'
import { clipFileOf } from '../clipFile'
import { installFakeAudio, type FakeAudio } from './fakeAudio'
import { installFakeSpeech, type FakeSpeech, type FakeSpeechOptions } from './fakeSpeech'

interface Press {
  readonly px?: number
  readonly ms?: number
  readonly palm?: boolean
}

type Device = typeof import('../sound') & {
  readonly speech: FakeSpeech
  readonly audio: FakeAudio
  /** A tap on a button that does this on pointerup. */
  tap(action?: () => unknown): void
  drag(action?: () => unknown): void
  /** A press that slides so many px, is held so many ms, or is made with her palm down. */
  press(how: Press, action?: () => unknown): void
  setHidden(hidden: boolean): void
  /** The texts that speech said to their end, and the addresses of the clips that were played. */
  heard(): string[]
  clips(): string[]
}

export const clipAddress = (text: string): string => `clips/${clipFileOf(text)}`

export const passTime = async (ms: number): Promise<void> => void (await vi.advanceTimersByTimeAsync(ms))

/** A freshly loaded page, on a fake clock, with `startSound` called. */
export async function openDevice(options: FakeSpeechOptions & { navigator?: object } = {}): Promise<Device> {
  vi.useFakeTimers({ now: 1_000_000 })
  vi.clearAllTimers()
  vi.resetModules()
  const [capturing, bubbling] = [new EventTarget(), new EventTarget()]
  const page = Object.assign(new EventTarget(), { hidden: false })
  vi.stubGlobal('document', page)
  vi.stubGlobal('navigator', { onLine: true, ...options.navigator })
  vi.stubGlobal('addEventListener', (type: string, listener: () => void, how?: true | { capture?: true }) =>
    (how === true || how?.capture ? capturing : bubbling).addEventListener(type, listener),
  )

  let inTap = false
  function send(type: string, clientX: number, action?: () => unknown, pointerId = 1): void {
    const event = () => Object.assign(new Event(type), { pointerId, clientX, clientY: 0, detail: 1 })
    vi.stubGlobal('event', event())
    capturing.dispatchEvent(event())
    action?.()
    bubbling.dispatchEvent(event())
    vi.stubGlobal('event', undefined)
  }
  function press({ px = 0, ms = 0, palm = false }: Press, action?: () => unknown): void {
    if (palm) send('pointerdown', 500, undefined, 2)
    send('pointerdown', 0)
    vi.setSystemTime(Date.now() + ms)
    inTap = px <= 45 && ms <= 750 && !palm
    send('pointerup', px, action)
    send('touchend', px)
    if (inTap && px === 0) send('click', px)
    inTap = false
    if (palm) send('pointerup', 500, undefined, 2)
  }

  const speech = installFakeSpeech({ speakMs: 600, ...options })
  const audio = installFakeAudio(() => inTap)
  const sound = await import('../sound')
  sound.startSound()
  return {
    ...sound,
    speech,
    audio,
    tap: (action) => press({}, action),
    drag: (action) => press({ px: 200 }, action),
    press,
    setHidden(hidden) {
      page.hidden = hidden
      page.dispatchEvent(new Event('visibilitychange'))
    },
    heard: () => speech.finished.map(({ text }) => text),
    clips: () => audio.sounds.map(({ what }) => what).filter((what) => what !== 'tone'),
  }
}
