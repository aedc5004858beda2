import type { Flow } from '../kana/models'

/** How many squares are on the glass. A line is a row, or a column. */
export interface Layout {
  readonly perLine: number
  readonly lines: number
}

export interface Glass {
  readonly width: number
  readonly height: number
}

/** In CSS px, with the gap beside it. A phone has to do with less. */
const LEAST_PITCH = 214
/** A finger can still write in this, so a word is not broken for more. */
const LEAST_PITCH_IN_WORD = 150
const TWO_ROWS_FROM_HEIGHT = 740

const rowsOn = ({ height }: Glass): number => (height >= TWO_ROWS_FROM_HEIGHT ? 2 : 1)

/** Rows lie below the tools. Columns take the board's place, which is square. */
export function layoutFor(glass: Glass, flow: Flow): Layout {
  const { width, height } = glass
  const fitting = (length: number): number =>
    Math.max(2, Math.floor(length / Math.min(LEAST_PITCH, height / 2)))
  if (flow === 'row') return { perLine: fitting(width), lines: rowsOn(glass) }
  const side = fitting(Math.min(width, height, (2 / 3) * Math.max(width, height)))
  return { perLine: side, lines: side }
}

/** All of a word at once. */
export function layoutOfWord(glass: Glass, letters: number): Layout {
  const isBroken = letters * LEAST_PITCH_IN_WORD > glass.width && glass.height > glass.width
  return isBroken ? { perLine: Math.ceil(letters / 2), lines: 2 } : { perLine: letters, lines: 1 }
}

/** The largest tiles, `aspect` times as wide as they are high, of which so many fit. */
export function tilesIn(
  { width, height }: Glass,
  count: number,
  aspect: number,
): { across: number; side: number } {
  const ways = Array.from({ length: count }, (_, at) => ({
    across: at + 1,
    side: Math.min(LEAST_PITCH, width / (at + 1) / aspect, height / Math.ceil(count / (at + 1))),
  }))
  return ways.reduce((best, way) => (way.side >= best.side ? way : best), { across: 1, side: 0 })
}
