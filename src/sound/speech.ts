import { tappedSince } from './gestures'
import type { Playback, Progress } from './playback'
import { claimSession } from './session'

/** WebKit loses a phrase that is spoken straight after `cancel()`. */
const AFTER_CANCEL_MS = 120
/** A phrase that the engine has not even queued by now was dropped for want of a tap. */
const DROPPED_MS = 400
/** Long enough for a voice to load. */
const START_MS = 2000
/** `end` may never fire, so a phrase is given this long, and this much a character at rate 1. */
const END_MS = 1500
const END_MS_A_CHARACTER = 300
/** A call this soon after a tap was made inside it. */
const IN_TAP_MS = 50

interface Request {
  readonly text: string
  readonly rate: number
  /** `null` while the voices are not listed yet: the engine then goes by the language. */
  readonly voice: SpeechSynthesisVoice | null
  /** Whether to give up on it early. */
  readonly doubted?: boolean
}

interface SpeechProgress extends Progress {
  /** The engine itself reported the end. Nothing less shows that a voice works: Android starts with no audio. */
  proved(): void
}

let unlocked = false
let cancelledAt = -Infinity

export const speechEngine = (): SpeechSynthesis | null =>
  typeof speechSynthesis === 'object' && typeof SpeechSynthesisUtterance === 'function'
    ? speechSynthesis
    : null

/** Only `start` proves it: a locked engine drops a phrase without a word. */
export const isSpeechUnlocked = (): boolean => unlocked

const isBusy = (engine: SpeechSynthesis): boolean => engine.speaking || engine.pending

function cancel(engine: SpeechSynthesis): void {
  engine.cancel()
  cancelledAt = Date.now()
}

function utteranceOf({ text, rate, voice }: Request): SpeechSynthesisUtterance {
  const utterance = new SpeechSynthesisUtterance(text)
  Object.assign(utterance, { lang: 'ja-JP', rate, pitch: 1 }, voice && { voice })
  return utterance
}

/** After the background, the engine can be paused, stuck on an old phrase, or locked again. */
export function reviveSpeech(engine: SpeechSynthesis): void {
  unlocked = false
  if (isBusy(engine)) cancel(engine)
  if (engine.paused) engine.resume()
}

/** Spends a tap that has nothing to say on unlocking Safari, so that the screen it opens can speak. */
export function primeSpeech(engine: SpeechSynthesis): void {
  if (unlocked || isBusy(engine) || !navigator.vendor?.startsWith('Apple')) return
  const silence = utteranceOf({ text: '', rate: 1, voice: null })
  silence.volume = 0
  silence.onstart = silence.onend = () => (unlocked = true)
  engine.speak(silence)
}

/** Speaks one phrase: at once if the engine is idle, since only a call inside the tap unlocks it. */
export function speak(engine: SpeechSynthesis, request: Request, progress: SpeechProgress): Playback {
  const askedAt = Date.now()
  let state: 'clearing' | 'asked' | 'speaking' | 'over' = 'clearing'
  let timer: ReturnType<typeof setTimeout> | undefined
  let release: (() => void) | undefined
  // Also keeps it from being collected, after which its events would never fire.
  let current: SpeechSynthesisUtterance | null = null

  function after(ms: number, then: () => void): void {
    clearTimeout(timer)
    timer = setTimeout(then, ms)
  }

  function close(): void {
    state = 'over'
    current = null
    clearTimeout(timer)
    release?.()
  }

  function block(): void {
    release?.()
    progress.blocked()
  }

  function stop(): void {
    if (state === 'over') return
    const asked = state !== 'clearing'
    close()
    if (asked && isBusy(engine)) cancel(engine)
  }

  function giveUp(report: () => void): void {
    stop()
    report()
  }

  function checkStart(): void {
    const locked = !unlocked && !isBusy(engine) && !tappedSince(askedAt - IN_TAP_MS)
    if (locked) block()
    else after(request.doubted ? 0 : START_MS - DROPPED_MS, () => giveUp(progress.failed))
  }

  function onStart(): void {
    unlocked = true
    state = 'speaking'
    after(END_MS + (request.text.length * END_MS_A_CHARACTER) / request.rate, () => giveUp(progress.ended))
    progress.started()
  }

  function onEnd(): void {
    close()
    progress.proved()
    progress.ended()
  }

  function onError({ error }: Pick<SpeechSynthesisErrorEvent, 'error'>): void {
    const cutShort = error === 'interrupted' || error === 'canceled'
    if (error === 'not-allowed' && state !== 'speaking') after(0, block)
    else if (cutShort && state === 'speaking') {
      close()
      progress.ended()
    } else after(0, () => giveUp(progress.failed))
  }

  function ask(): void {
    state = 'asked'
    release?.()
    release = claimSession()
    after(DROPPED_MS, checkStart)
    try {
      const utterance = (current = utteranceOf(request))
      // An engine may fire inside `speak()`, and goes on firing for phrases that were replaced.
      const ifCurrent =
        <E>(handle: (event: E) => void) =>
        (event: E) =>
          queueMicrotask(() => utterance === current && handle(event))
      utterance.onstart = ifCurrent(onStart)
      utterance.onend = ifCurrent(onEnd)
      utterance.onerror = ifCurrent(onError)
      if (engine.paused) engine.resume()
      engine.speak(utterance)
    } catch {
      onError({ error: 'synthesis-failed' })
    }
  }

  function retry(): void {
    if (!unlocked && state === 'asked' && !isBusy(engine)) ask()
  }

  if (isBusy(engine)) cancel(engine)
  const wait = Math.min(AFTER_CANCEL_MS, cancelledAt + AFTER_CANCEL_MS - Date.now())
  if (wait > 0) after(wait, ask)
  else ask()
  return { stop, retry }
}
