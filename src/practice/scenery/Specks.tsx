import { memo, type CSSProperties, type ReactElement } from 'react'
import { seeded } from '../../geometry/chance'
import type { Emote } from '../../garden/reactions/dances'
import { bright, oval, times } from './brushes'
import './Specks.css'

const HEART = 'M0 9C-15-1-8-13 0-5C8-13 15-1 0 9z'
const SPARKLE = 'M0-11q1 10 11 11q-10 1-11 11q-1-10-11-11q10-1 11-11z'
const DROP = 'M0-10C9 2 6 9 0 9S-9 2 0-10z'
const LEAF = 'M-9 7Q-10-8 9-8Q10 8-9 7z'
const PETAL = 'M0 10C-10 2-7-8-3-10L0-6L3-10C7-8 10 2 0 10z'
const NOTE = `M-1 5V-11q3 5 9 6v4q-4-1-7-3V5z${oval(-4, 5, 5, 4)}`
const BUBBLE = `${oval(0, 0, 10)}M-8.500 0a8.500 8.500 0 1 1 17 0a8.500 8.500 0 1 1-17 0z${oval(-3, -3, 2.2)}`
const METEOR = 'M-8.2 3.2L12-11L-6.8 5.2A1.2 1.2 0 0 1-8.2 3.2z'
const BURST = times(36, (i) => {
  const [angle, r] = [(i % 12) * 0.524 + Math.floor(i / 12) * 0.26, 10 - Math.floor(i / 12) * 3]
  return oval(r * Math.cos(angle), r * Math.sin(angle), r / 14)
})

/** A shape, how it moves, how many there are, and its paints. With no paints it takes every bright one. */
type Look = readonly [shape: string, motion: string, count: number, ...paints: string[]]

const SKY_LOOKS = {
  rain: [DROP, 'pour', 36, 'rain'],
  snow: [oval(0, 0, 7), 'fall', 36, 'white'],
  petals: [PETAL, 'fall', 30, 'pink', 'white', 'pink'],
  leaves: [LEAF, 'fall', 30, 'orange', 'red', 'yellow'],
  wind: [LEAF, 'blow', 20, 'olive', 'orange', 'green'],
  bubbles: [BUBBLE, 'rise', 24, 'white', 'blue', 'pink'],
  fireworks: [BURST, 'burst', 7],
  meteors: [METEOR, 'streak', 9, 'lamp', 'white'],
  sunshine: [SPARKLE, 'glimmer', 18, 'yellow', 'white'],
  fireflies: [oval(0, 0, 7), 'glimmer', 40, 'lamp'],
} satisfies Record<string, Look>

const EMOTE_LOOKS: Record<Emote, Look> = {
  hearts: [HEART, 'float', 5, 'red', 'pink'],
  notes: [NOTE, 'float', 5, 'water-deep', 'red', 'purple'],
  sparkles: [SPARKLE, 'float', 6, 'orange', 'yellow'],
  drops: [DROP, 'sprinkle', 7, 'rain'],
  bubbles: [BUBBLE, 'float', 8, 'blue', 'white'],
}

export type Sky = keyof typeof SKY_LOOKS
export const isSky = (name: string): name is Sky => name in SKY_LOOKS

function specks([shape, motion, count, ...paints]: Look, share: number): ReactElement[] {
  const chance = seeded(motion)
  const shown = Math.round(count * share)
  return Array.from({ length: shown }, (_, i) => {
    const style = { '--across': (i + chance()) / shown, '--turn': chance(), '--size': 0.7 + chance() * 0.6 }
    return (
      // Safari hands an animation to the compositor for an HTML element, but not for an SVG one.
      <span key={i} className={`speck speck-${motion}`} style={style as CSSProperties}>
        <svg viewBox="-12 -12 24 24">
          <path d={shape} fill={`var(--paint-${paints[i % paints.length] ?? bright(i)})`} />
        </svg>
      </span>
    )
  })
}

const LIGHT_SHARE = 0.3

/** What is in the air over a whole page. `light` is the season's own, and the rest is brought by a word. */
export const SkySpecks = memo(function SkySpecks({
  sky,
  light,
}: {
  sky: Sky
  light?: boolean
}): ReactElement {
  return (
    <span className={`specks specks-${light ? 'light' : sky}`} aria-hidden="true">
      {specks(SKY_LOOKS[sky], light ? LIGHT_SHARE : 1)}
    </span>
  )
})

/** What floats up around one thing. */
export function EmoteSpecks({ emote }: { emote: Emote }): ReactElement {
  return (
    <span className="specks specks-emote" aria-hidden="true">
      {specks(EMOTE_LOOKS[emote], 1)}
    </span>
  )
}
