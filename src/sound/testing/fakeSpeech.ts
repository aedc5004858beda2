interface FakeVoice {
  readonly name: string
  readonly lang: string
  readonly localService?: boolean
  readonly voiceURI?: string
}

export interface FakeSpeechOptions {
  /** By default an English voice, a Japanese novelty one, and Kyoko. */
  readonly voices?: readonly FakeVoice[]
  /** As on iOS: `speak()` is dropped until it has been called inside one of these events of a tap. */
  readonly unlockedBy?: readonly string[]
  /** How long each phrase takes. */
  readonly speakMs?: number
}

export interface Utterance {
  readonly text: string
  readonly lang: string
  readonly rate: number
  readonly pitch: number
  readonly voice: string | null
  /** The type of the event inside which `speak()` was called. */
  readonly during: string | null
}

export interface FakeSpeech {
  /** Every call of `speak()`; those that began to sound; and those that were heard to their end. */
  readonly asked: Utterance[]
  readonly started: Utterance[]
  readonly finished: Utterance[]
  cancels: number
  sounding: boolean
  /** May be changed at any time. As in Safari 15, no event tells of it. */
  voices: readonly FakeVoice[]
  /**
   * A `dead` engine takes a phrase and does nothing. One that is `endless` never fires `end`.
   * A `late` error follows `start`, with nothing heard, as on Android. `interrupted` is the system's doing.
   */
  fault: 'dead' | 'endless' | 'error' | 'late' | 'interrupted' | null
  /** Leaves the engine as iOS may after the background: paused, and stuck on a phrase. */
  jam(): void
}

/**
 * Replaces the Web Speech API with one that misbehaves as Safari's does, and leaves its record in
 * `globalThis.fakeSpeech`. Playwright sends this function to the page as text, so it uses nothing outside itself.
 */
export function installFakeSpeech(options: FakeSpeechOptions = {}): FakeSpeech {
  const START_MS = 10
  const LOST_AFTER_CANCEL_MS = 50
  // As in WebKit's WKTouchEventsGestureRecognizer.mm, where a tap is also the only touch.
  const TAP_TRAVEL_PX = 45
  const TAP_MS = 750

  class FakeUtterance extends EventTarget {
    lang = ''
    rate = 1
    pitch = 1
    volume = 1
    voice: FakeVoice | null = null
    text: string
    constructor(text = '') {
      super()
      this.text = text
    }
  }

  let queue: { utterance: FakeUtterance; record?: Utterance }[] = []
  let locked = options.unlockedBy !== undefined
  let paused = false
  let cancelledAt = -Infinity
  let timer: ReturnType<typeof setTimeout> | undefined
  const touches = new Set<number>()
  let down = { x: 0, y: 0, at: 0 }
  let tap = true

  const fake: FakeSpeech = {
    asked: [],
    started: [],
    finished: [],
    cancels: 0,
    sounding: false,
    fault: null,
    voices: options.voices ?? [
      { name: 'Samantha', lang: 'en-US' },
      { name: 'Eddy', lang: 'ja-JP' },
      { name: 'Kyoko', lang: 'ja-JP' },
    ],
    jam() {
      paused = true
      queue = [{ utterance: new FakeUtterance() }]
    },
  }

  function fire(utterance: FakeUtterance, type: string, error?: string): void {
    const event = Object.assign(new Event(type), { error })
    utterance.dispatchEvent(event)
    Reflect.get(utterance, `on${type}`)?.call(utterance, event)
  }

  function playNext(): void {
    const { utterance, record } = queue[0] ?? {}
    if (!utterance || !record || paused || fake.fault === 'dead') return
    const finish = (type: string, error?: string) => {
      queue.shift()
      playNext()
      fire(utterance, type, error)
    }
    timer = setTimeout(() => {
      if (fake.fault === 'error') return finish('error', 'synthesis-failed')
      fake.started.push(record)
      if (fake.fault === 'late' || fake.fault === 'interrupted') {
        const error = fake.fault === 'late' ? 'synthesis-failed' : 'interrupted'
        timer = setTimeout(() => finish('error', error), START_MS)
        return fire(utterance, 'start')
      }
      fake.sounding = true
      timer = setTimeout(() => {
        fake.finished.push(record)
        fake.sounding = false
        if (fake.fault !== 'endless') finish('end')
      }, options.speakMs ?? 60)
      fire(utterance, 'start')
    }, START_MS)
  }

  const engine = {
    get speaking() {
      return queue.length > 0
    },
    get pending() {
      return queue.length > 1
    },
    get paused() {
      return paused
    },
    getVoices: () => fake.voices.map((voice) => ({ localService: true, voiceURI: voice.name, ...voice })),
    speak(utterance: FakeUtterance) {
      const { text, lang, rate, pitch, voice } = utterance
      const during = (Reflect.get(globalThis, 'event') as Event | undefined)?.type ?? null
      const record = { text, lang, rate, pitch, voice: voice?.name ?? null, during }
      fake.asked.push(record)
      if (during && tap && options.unlockedBy?.includes(during)) locked = false
      if (locked || Date.now() - cancelledAt < LOST_AFTER_CANCEL_MS) return
      if (queue.push({ utterance, record }) === 1) playNext()
    },
    cancel() {
      fake.cancels++
      fake.sounding = false
      cancelledAt = Date.now()
      clearTimeout(timer)
      for (const { utterance } of queue.splice(0)) setTimeout(() => fire(utterance, 'error', 'canceled'))
    },
    resume() {
      if (!paused) return
      paused = false
      playNext()
    },
  }

  const onDown = ({ pointerId, clientX: x, clientY: y }: PointerEvent) => {
    tap = touches.add(pointerId).size === 1
    down = { x, y, at: Date.now() }
  }
  const onUp = ({ pointerId, clientX, clientY }: PointerEvent) => {
    touches.delete(pointerId)
    const travel = Math.max(Math.abs(clientX - down.x), Math.abs(clientY - down.y))
    tap &&= travel <= TAP_TRAVEL_PX && Date.now() - down.at <= TAP_MS
  }
  addEventListener('pointercancel', onUp, true)
  addEventListener('pointerdown', onDown, true)
  addEventListener('pointerup', onUp, true)

  const globals = { speechSynthesis: engine, SpeechSynthesisUtterance: FakeUtterance, fakeSpeech: fake }
  for (const [name, value] of Object.entries(globals)) {
    Object.defineProperty(globalThis, name, { value, configurable: true })
  }
  return fake
}
