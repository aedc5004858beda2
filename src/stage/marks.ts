import type { Trait } from '../words/traits'

/** A picture's middle and side, as shares of a body that looks left. One on the `head` moves to where that is. */
export type MarkRow = readonly [
  picture: string,
  x: number,
  y: number,
  side: number,
  where?: 'head' | 'behind',
]

const face = (picture: string): MarkRow[] => [
  ['act-bubble', 0.14, 0.02, 0.46],
  [picture, 0.14, 0, 0.33],
]
const beside = (picture: string): MarkRow => [picture, 0.86, 0.82, 0.36]
const behind = (picture: string, side: number): MarkRow => [picture, 0.5, 0.5, side, 'behind']

/** What shows each trait, wherever a figure is shown. The upper corner at its back is left for a motion's sign. */
// prettier-ignore
export const MARKS: Record<Trait, readonly MarkRow[]> = {
  cute: [['ribbon', 0.56, 0.1, 0.36, 'head'], ['two-hearts', 0.9, 0.4, 0.26]],
  cool: [['sunglasses', 0.5, 0.3, 0.46, 'head'], ['sparkles', 0.08, 0.06, 0.26]],
  pretty: [['sparkles', 0.1, 0.12, 0.36], ['sparkles', 0.9, 0.72, 0.32], ['hibiscus', 0.62, 0.1, 0.24, 'head']],
  tasty: face('face-savoring-food'),
  sweet: [...face('smiling-face-with-smiling-eyes'), beside('lollipop')],
  spicy: [...face('hot-face'), beside('hot-pepper')],
  sour: [...face('confounded-face'), beside('lemon')],
  bitter: [...face('weary-face'), beside('bell-pepper')],
  yucky: face('nauseated-face'),
  hot: [['fire', 0.5, 0.4, 1.15, 'behind'], ...face('hot-face')],
  warm: [['scarf', 0.52, 0.6, 0.44, 'head'], ['act-steam', 0.5, 0.02, 0.3]],
  cold: [...face('cold-face'), ['act-shiver', 0.5, 0.55, 1.15], beside('snowflake')],
  happy: [...face('grinning-face'), ['tulip', 0.92, 0.8, 0.34]],
  fun: [...face('grinning-squinting-face'), ['act-confetti', 0.6, 0.1, 0.5], beside('musical-notes')],
  sad: [...face('crying-face'), ['droplet', 0.52, 0.46, 0.16, 'head']],
  scary: [behind('act-gloom', 1.2), ...face('face-screaming-in-fear')],
  sleepy: [...face('yawning-face'), beside('pillow')],
  hurt: [['adhesive-bandage', 0.55, 0.58, 0.4], ...face('crying-face')],
  smelly: [['act-gas', 0.86, 0.6, 0.5, 'behind'], ['act-stink', 0.5, 0.04, 0.42], ['fly', 0.1, 0.1, 0.2]],
  dirty: [['act-mud', 0.5, 0.56, 0.66]],
  strong: [['flexed-biceps', 0.88, 0.44, 0.5]],
  weak: [...face('weary-face'), ['sweat-droplets', 0.84, 0.42, 0.28]],
  kind: [...face('smiling-face-with-halo'), beside('red-heart')],
  heavy: [['act-weight', 0.55, 0.08, 0.46], ['act-crack', 0.5, 0.98, 0.6, 'behind']],
  light: [['balloon', 0.6, 0, 0.5, 'behind'], beside('feather')],
  round: [behind('act-ball', 1.16)],
  fluffy: [behind('act-fleece', 1.22)],
  soft: [['act-cushion', 0.5, 0.86, 1.05, 'behind'], ...face('relieved-face')],
  hard: [['act-shell', 0.5, 0.5, 1.08], beside('rock')],
  square: [behind('act-square', 1.1)],
  short: [['straight-ruler', 0.9, 0.78, 0.42]],
  shy: face('flushed-face'),
  itchy: [['act-spots', 0.52, 0.56, 0.55], ['mosquito', 0.12, 0.06, 0.34]],
  wet: [['act-pool', 0.5, 0.9, 0.7, 'behind'], ['droplet', 0.3, 0.5, 0.18], ['droplet', 0.7, 0.62, 0.18], ['sweat-droplets', 0.5, 0.08, 0.32]],
  clever: [['glasses', 0.5, 0.3, 0.44, 'head'], ['light-bulb', 0.5, -0.02, 0.3, 'head']],
  bright: [behind('act-rays', 1.3)],
  dark: [['act-shade', 0.5, 0.5, 1.2], ['crescent-moon', 0.12, 0.08, 0.3]],
  new: [['act-tag', 0.86, 0.66, 0.36], ['sparkles', 0.1, 0.1, 0.34]],
  old: [['spider-web', 0.82, 0.3, 0.5], ['act-crack', 0.5, 0.6, 0.36]],
  lively: [['act-cheer', 0.5, -0.02, 0.42, 'head'], ['sun', 0.9, 0.4, 0.32]],
  funny: face('face-with-tears-of-joy'),
  noisy: [['act-roar', 0.98, 0.5, 0.42], ['megaphone', 0.08, 0.5, 0.42]],
  quiet: face('shushing-face'),
  hungry: [...face('drooling-face'), beside('rice-bowl')],
  great: [['crown', 0.5, 0.03, 0.38, 'head'], beside('sports-medal')],
}

export const markPictures = (): string[] =>
  Object.values(MARKS).flatMap((marks) => marks.map(([picture]) => picture))
