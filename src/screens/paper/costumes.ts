// What is added to a scribble to make it something. Each is drawn facing right in a box 160 wide and 120 high.
import type { Becoming } from '../../paper/becomings'
import { oval, slab, times } from '../../practice/scenery/brushes'

/** A shape filled with a colour of the theme, or with a `width`, a line. `ink` is her own crayon. */
export type Patch = readonly [d: string, colour: string, width?: number]

export interface Costume {
  /** Her ink is stretched to this. */
  readonly body: readonly [x: number, y: number, width: number, height: number]
  /** How it moves, and then how it leaves. */
  readonly way: 'hops' | 'rolls' | 'creeps' | 'drives' | 'floats' | 'flies' | 'wobbles'
  readonly under?: readonly Patch[]
  readonly over?: readonly Patch[]
  /** A picture that runs after it. */
  readonly friend?: string
}

const WHITE = 'paper-light'
const eyes = (x: number, y: number, r = 8): Patch[] => [
  [oval(x - r, y, r + 1.2) + oval(x + r, y, r + 1.2), 'text'],
  [oval(x - r, y, r) + oval(x + r, y, r), WHITE],
  [oval(x - r * 0.7, y, r / 2) + oval(x + r * 1.3, y, r / 2), 'text'],
]
const smile = (x: number, y: number): Patch => [`M${x - 6} ${y}q6 7 12 0`, 'text', 2.2]
const head = (x: number, y: number, r: number, colour: string): Patch[] => [
  [oval(x, y, r), colour],
  ...eyes(x + 1, y - r / 5, r / 3),
  smile(x + 1, y + r / 2.6),
]
const legs = (xs: readonly number[], from: number): Patch => [
  xs.map((x) => `M${x} ${from}V117h7`).join(''),
  'text',
  4,
]

// prettier-ignore
export const COSTUMES: Record<Becoming, Costume> = {
  けいと: { body: [48, 46, 70, 70], way: 'rolls', friend: 'cat', under: [[oval(83, 81, 39), WHITE], ['M60 110q-16 12-28 2t-28 4', 'ink', 3]] },
  ひつじ: { body: [22, 36, 96, 62], way: 'hops', under: [legs([44, 58, 82, 96], 90), [times(9, (i) => oval(70 + 40 * Math.cos(i * 0.7), 67 + 22 * Math.sin(i * 0.7), 17)) + oval(70, 67, 40, 24), WHITE]], over: [[oval(106, 46, 11, 6) + oval(146, 46, 11, 6), 'bark'], ...head(126, 56, 20, 'peach')] },
  ふうせん: { body: [48, 4, 64, 72], way: 'floats', under: [['M80 80q-10 14 0 22t-2 18', 'text', 2], [oval(80, 40, 37, 41), WHITE], ['M80 78l-7 9h14z', 'ink']], over: [...eyes(80, 34), smile(80, 52)] },
  かたつむり: { body: [30, 32, 74, 72], way: 'creeps', under: [['M14 114H112q16 0 16-36', 'sun', 14], ['M122 64l-5-20M136 64l6-20', 'sun', 4], [oval(67, 68, 40), WHITE]], over: head(129, 74, 17, 'sun') },
  ライオン: { body: [58, 6, 92, 88], way: 'hops', under: [['M30 88q-22-4-16-30', 'sun', 5], [oval(14, 56, 6), 'ink'], ['M38 96v20M54 96v20M84 96v20M100 96v20', 'sun', 9], [oval(68, 88, 42, 19), 'sun'], [oval(104, 50, 46), WHITE]], over: [[oval(88, 32, 7) + oval(120, 32, 7), 'sun'], ...head(104, 52, 23, 'sun')] },
  はりねずみ: { body: [14, 42, 104, 66], way: 'creeps', under: [legs([44, 60, 90, 104], 104), [oval(70, 84, 52, 27), 'peach']], over: [['M106 68q22 6 44 30q-24 14-44 10q-10-20 0-40z', 'peach'], [oval(150, 97, 5), 'text'], ...eyes(120, 86, 5.5)] },
  かに: { body: [40, 56, 80, 48], way: 'creeps', under: [['M44 88l-18 6l-4 20M50 98l-12 8v10M116 88l18 6l4 20M110 98l12 8v10M44 72L24 52M116 72l20-20M70 60V44M90 60V44', 'crayon-red', 5], ['M22 56a16 16 0 0 1-8-28l8 14l8-16a16 16 0 0 1-8 30zM138 56a16 16 0 0 1-8-30l8 16l8-14a16 16 0 0 1-8 28z', 'crayon-red'], [oval(80, 80, 43, 27), WHITE]], over: eyes(80, 40, 9) },
  とり: { body: [36, 40, 80, 58], way: 'flies', under: [legs([68, 84], 94), ['M44 66L12 46l8 22l-8 16z', 'ink'], [oval(76, 69, 43, 32), WHITE]], over: [['M132 42l20 7l-20 8z', 'crayon-orange'], ...head(118, 46, 18, 'sun'), ['M84 60Q70 14 44 14q2 36 22 52z', 'sun']] },
  ロケット: { body: [58, 66, 44, 54], way: 'floats', under: [[oval(80, 92, 24, 28), 'sun']], over: [['M62 46L48 76l18-6zM98 46l14 30l-18-6z', 'crayon-red'], ['M80-6Q108 22 97 70H63Q52 22 80-6z', WHITE], ['M80-6q12 12 16 24H64q4-12 16-24z', 'crayon-red'], ...eyes(80, 36, 6), smile(80, 50)] },
  へび: { body: [0, 72, 130, 42], way: 'creeps', over: [['M152 80h10l4-4m-4 4l4 4', 'crayon-red', 2], ['M124 94l12-16', 'ink', 6], ...head(138, 74, 16, 'sun')] },
  ラーメン: { body: [36, 24, 88, 58], way: 'wobbles', under: [[oval(80, 68, 54, 12), 'sun'], ['M60 26l94-18M62 33l94-12', 'bark', 4]], over: [['M26 68q54 20 108 0q-2 34-34 44v6H60v-6q-32-10-34-44z', 'crayon-red'], ...eyes(80, 92, 6), smile(80, 104)] },
  でんしゃ: { body: [4, 60, 104, 42], way: 'drives', under: [[slab(0, 56, 112, 50, 8), WHITE]], over: [['M110 44h26v20h16q6 0 6 8v34h-48zM142 46h9v20h-9z', 'crayon-red'], [times(5, (i) => oval(16 + i * 31, 110, 9)), 'text'], [times(5, (i) => oval(16 + i * 31, 110, 3)), 'sun'], ...eyes(138, 82, 6)] },
  さかな: { body: [36, 42, 104, 52], way: 'flies', under: [['M42 68L6 42q10 26 0 52zM70 46q14-24 34-2z', 'sun'], [oval(90, 68, 58, 30), WHITE]], over: [...eyes(126, 60, 7), smile(130, 76), [oval(152, 40, 4) + oval(156, 26, 5), 'sky']] },
  いもむし: { body: [4, 66, 118, 40], way: 'creeps', under: [legs([14, 36, 58, 80, 102], 100), ['M128 62l-6-18M142 62l6-18', 'text', 3], [times(5, (i) => oval(18 + i * 23, 86, 19, 22)), WHITE]], over: head(134, 78, 20, 'rose') },
  おばけ: { body: [38, 20, 84, 76], way: 'hops', under: [legs([66, 88], 90), ['M42 62L20 46M118 62l22-16', 'text', 4], [oval(80, 58, 44, 40), WHITE]], over: [...eyes(80, 44, 12), ['M66 68h28q-2 16-14 16t-14-16z', 'crayon-red']] },
  たこ: { body: [30, 58, 100, 60], way: 'wobbles', over: [[oval(80, 38, 34, 32), 'rose'], ...eyes(80, 32, 8), [oval(80, 54, 7), 'crayon-red'], [oval(80, 54, 3), 'text']] },
  とりのす: { body: [24, 70, 112, 46], way: 'wobbles', under: [...[52, 108, 80].flatMap((x): Patch[] => [[oval(x, 56, 19, 22), 'sun'], ...eyes(x, 50, 5), [`M${x - 5} 58h10l-5 7z`, 'crayon-orange']]), ['M24 72h112q-6 46-56 46T24 72z', 'peach']] },
  うさぎ: { body: [44, 46, 72, 64], way: 'hops', under: [[oval(66, 26, 10, 28) + oval(94, 26, 10, 28) + oval(80, 78, 39, 36), WHITE], [oval(66, 26, 5, 19) + oval(94, 26, 5, 19), 'rose']], over: [[oval(62, 113, 15, 7) + oval(98, 113, 15, 7) + oval(80, 84, 5, 4), 'rose'], ...eyes(80, 68, 9)] },
}
