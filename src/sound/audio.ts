import type { Playback, Progress } from './playback'
import { claimSession } from './session'

/** A running context keeps the audio thread busy even in silence, so it is suspended after this long. */
const IDLE_MS = 2000
/** `resume()` never settles while the browser wants a tap. */
const RESUME_MS = 500
/** Time for the last samples to leave the speaker. */
const TAIL_MS = 40

/** Starts some sound now, and tells how long it lasts and how to cut it short. */
export type Source = (context: AudioContext) => { readonly seconds: number; stop(): void }

let context: AudioContext | null = null
let unlocked = false
let playing = 0
let idleTimer: ReturnType<typeof setTimeout> | undefined

export function audioContext(): AudioContext | null {
  if (context && context.state !== 'closed') return context
  try {
    context = new AudioContext()
  } catch {
    return null
  }
  const made = context
  made.onstatechange = () => {
    if (made.state === 'running') restWhenIdle()
    // A call or Siri leaves it `interrupted`, and only a tap is sure to bring it back.
    else if (made.state !== 'suspended') unlocked = false
  }
  restWhenIdle()
  return made
}

function restWhenIdle(): void {
  clearTimeout(idleTimer)
  idleTimer = setTimeout(() => {
    if (playing === 0 && context?.state === 'running') context.suspend().catch(() => undefined)
  }, IDLE_MS)
}

function resume(audio: AudioContext, then?: () => void): void {
  audio.resume().then(
    () => {
      unlocked = true
      then?.()
    },
    () => undefined,
  )
}

/** Call inside a gesture. Effects come at the end of a stroke, which is a drag and unlocks nothing. */
export function unlockAudio(): void {
  const audio = unlocked ? null : audioContext()
  if (audio) resume(audio)
}

/** After the background, iOS may want another tap. */
export function relockAudio(): void {
  unlocked = false
}

/** Plays a source once it has loaded and the context runs. A source of `null` fails. */
export function playAudio(loading: Promise<Source | null>, progress: Progress): Playback {
  const audio = audioContext()
  let source: Source | null = null
  let sounding: ReturnType<Source> | null = null
  let over = false
  let release: (() => void) | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function stop(): void {
    if (over) return
    over = true
    clearTimeout(timer)
    sounding?.stop()
    release?.()
    playing--
    restWhenIdle()
  }

  function finish(report: () => void): void {
    stop()
    report()
  }

  function start(): void {
    if (over || sounding || !source || audio?.state !== 'running') return
    release = claimSession()
    sounding = source(audio)
    clearTimeout(timer)
    // By the clock, since `ended` never fires in a context that is interrupted.
    timer = setTimeout(() => finish(progress.ended), sounding.seconds * 1000 + TAIL_MS)
    progress.started()
  }

  function retry(): void {
    if (audio && !over && !sounding) resume(audio, start)
  }

  playing++
  retry()
  void loading.then((loaded) => {
    if (over) return
    if (!audio || !loaded) return finish(progress.failed)
    source = loaded
    timer = setTimeout(progress.blocked, RESUME_MS)
    start()
  })
  return { stop, retry }
}
