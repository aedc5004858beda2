import type { ReactElement } from 'react'

/** On a 48×48 grid: an outline, and then a part that is filled in. */
const ICONS = {
  home: ['M6 24 24 7l18 17M11 21v19h9V29h8v11h9V21'],
  chart: ['M8 8h12v12H8zM28 8h12v12H28zM8 28h12v12H8zM28 28h12v12H28z'],
  cards: ['M6 11h36v26H6zM7 13l17 14 17-14'],
  speak: ['M31 18q5 6 0 12M36 12q11 12 0 24', 'M6 19h7l10-9v28l-10-9H6z'],
  show: ['M4 24q20-26 40 0-20 26-40 0z', 'M24 19a5 5 0 1 0 .01 0z'],
  undo: ['M17 8 7 18l10 10M8 18h21a11 11 0 0 1 0 22h-9'],
  clear: [
    'M20 39h-6l-8-8a3 3 0 0 1 0-4L25 8a3 3 0 0 1 4 0l12 12a3 3 0 0 1 0 4L26 39zh22',
    'M16 18 26 8h2l13 13v2L31 33z',
  ],
  crayon: ['M7 41l3-12L32 7l9 9-22 22zM10 29l9 9M27 12l9 9'],
  scribble: ['M6 30c6-18 16-26 17-20S8 38 16 39s17-27 21-22-12 21-5 22c4 0 7-4 10-8'],
  previous: ['M22 10 8 24l14 14M9 24h31'],
  next: ['M26 10l14 14-14 14M39 24H8'],
  done: ['M8 26l11 11 21-25'],
  again: ['M39 27a15 15 0 1 1-5-14l5 5M40 7v12H28'],
  play: ['', 'M16 9l23 15-23 15z'],
  plus: ['M24 9v30M9 24h30'],
  more: [
    'M10 24h.01M24 24h.01M38 24h.01',
    'M10 22a2 2 0 1 0 .01 0zM24 22a2 2 0 1 0 .01 0zM38 22a2 2 0 1 0 .01 0z',
  ],
  close: ['M12 12l24 24M36 12 12 36'],
  share: ['M24 29V6M16 13l8-8 8 8M16 20h-6v22h28V20h-6'],
  map: ['M6 12l12-4 12 4 12-4v28l-12 4-12-4-12 4zM18 8v28M30 12v28'],
  garden: ['M24 42V26M24 36c-8 0-13-4-14-10M24 36c8 0 13-4 14-10M15 7l5 4 4-6 4 6 5-4v9a9 9 0 0 1-18 0z'],
  lock: ['M11 22h26v19H11zM16 22v-6a8 8 0 0 1 16 0v6M24 30v4'],
} as const satisfies Record<string, readonly [string, string?]>

export type IconName = keyof typeof ICONS

export function Icon({ name }: { name: IconName }): ReactElement {
  const [outline, solid]: readonly [string, string?] = ICONS[name]
  return (
    <svg
      className="icon"
      viewBox="0 0 48 48"
      aria-hidden="true"
      fill="none"
      stroke="currentColor"
      strokeWidth="4"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={outline} />
      {solid && <path d={solid} fill="currentColor" />}
    </svg>
  )
}
