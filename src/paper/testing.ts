import type { Recognition } from '../judge/read/readSquare'

/** Squares that leave no doubt. */
export const plainly = (text: string): Recognition[] =>
  [...text].map((kana) => ({ text: kana, candidates: [{ kana, mirrored: false, cost: 0 }] }))
