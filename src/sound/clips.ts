import { audioContext, playAudio, type Source } from './audio'
import { clipFileOf } from './clipFile'
import type { SpokenLine } from './phrase'
import type { Playback, Progress } from './playback'

const LOAD_MS = 4000
const SPELLING_GAP_S = 0.06

/** Fetched whole and decoded: an `<audio>` element asks for ranges, which miss the offline cache. */
async function load(text: string): Promise<AudioBuffer | null> {
  const abort = new AbortController()
  const timer = setTimeout(() => abort.abort(), LOAD_MS)
  try {
    const response = await fetch(`clips/${clipFileOf(text)}`, { signal: abort.signal })
    return response.ok
      ? ((await audioContext()?.decodeAudioData(await response.arrayBuffer())) ?? null)
      : null
  } catch {
    return null
  } finally {
    clearTimeout(timer)
  }
}

function inTurn(buffers: readonly AudioBuffer[]): Source {
  return (context) => {
    let seconds = 0
    const nodes = buffers.map((buffer) => {
      const node = context.createBufferSource()
      node.buffer = buffer
      node.connect(context.destination)
      node.start(context.currentTime + seconds)
      seconds += buffer.duration + SPELLING_GAP_S
      return node
    })
    return { seconds, stop: () => nodes.forEach((node) => node.disconnect()) }
  }
}

async function sourceOf({ clip, spelling }: SpokenLine): Promise<Source | null> {
  const own = clip === null ? null : await load(clip)
  const loaded = own ? [own] : await Promise.all(spelling.map(load))
  const buffers = loaded.filter((buffer) => buffer !== null)
  return buffers.length > 0 ? inTurn(buffers) : null
}

export const playClip = (line: SpokenLine, progress: Progress): Playback =>
  playAudio(sourceOf(line), progress)
