import type { Source } from './audio'

type Named = 'stroke' | 'letter' | 'magic' | 'pop' | 'tap' | 'drum'
/** A screen may bring a tune of its own, which home then need not load. */
export type Effect = Named | Tune

interface Tune {
  /** In hertz, one after another. */
  readonly notes: readonly number[]
  /** Seconds from each note to the next, and for each to die away. */
  readonly step: number
  readonly ring: number
  readonly volume: number
  /** What each note's pitch is multiplied by as it rings. */
  readonly slide?: number
}

/** Sine waves on a pentatonic scale, like a small music box. */
const TUNES: Record<Named, Tune> = {
  tap: { notes: [587], step: 0, ring: 0.05, volume: 0.06 },
  // High enough for a tablet's speaker.
  drum: { notes: [330], step: 0, ring: 0.2, volume: 0.3, slide: 0.45 },
  pop: { notes: [392], step: 0, ring: 0.11, volume: 0.12, slide: 2 },
  stroke: { notes: [659, 784], step: 0.06, ring: 0.14, volume: 0.09 },
  letter: { notes: [523, 659, 784, 1047], step: 0.075, ring: 0.24, volume: 0.1 },
  magic: { notes: [523, 659, 784, 880, 1047, 1319, 1568], step: 0.06, ring: 0.3, volume: 0.07 },
}
/** A note that starts at full volume clicks. */
const ATTACK_S = 0.008
const SILENT = 0.0005

/** These mark something she has finished, so they wait their turn. The rest are dropped if they cannot play now. */
export const isReward = (effect: Effect): boolean => effect === 'letter' || effect === 'magic'

export function effectSource(effect: Effect): Source {
  const { notes, step, ring, volume, slide = 1 } = typeof effect === 'string' ? TUNES[effect] : effect
  return (context) => {
    const outputs = notes.map((hertz, index) => {
      const start = context.currentTime + index * step
      const tone = context.createOscillator()
      tone.frequency.setValueAtTime(hertz, start)
      tone.frequency.exponentialRampToValueAtTime(hertz * slide, start + ring)
      const output = context.createGain()
      output.gain.setValueAtTime(0, start)
      output.gain.linearRampToValueAtTime(volume, start + ATTACK_S)
      output.gain.exponentialRampToValueAtTime(SILENT, start + ring)
      tone.connect(output).connect(context.destination)
      tone.start(start)
      tone.stop(start + ring)
      return output
    })
    return {
      seconds: (notes.length - 1) * step + ring,
      stop: () => outputs.forEach((output) => output.disconnect()),
    }
  }
}
