import { BOX, type Polyline } from '../geometry/point'
import { lengthOf, respace } from '../geometry/polyline'
import { spanOf, steadied } from '../judge/lines'
import { UNREAD, type Recognition } from '../judge/read/readSquare'
import { sum } from '../judge/stats'

/**
 * Each is well beyond any letter, however badly it is written: a doubtful case stays a puzzle, which costs her
 * nothing. Spans are in squares, lengths in the ink's own span, and turning in whole turns.
 */
const MOST = { span: 1.9, unreadSpan: 1.55, strokeLength: 5.2, length: 9.5, turns: 4, strokes: 23 }
/** Less turning is enough for ink that misses every letter by this much. */
const LIKE_NOTHING = { cost: 0.45, turns: 2.4 }
/** Ink smaller than this is measured as if it were this large, so that a worried dot is no scribble. */
const LEAST_SPAN = 45
/** Smaller bends are a tremor. */
const STEP = 7

/** How far a line turns, in whole turns: to either side, on balance in its curves, and in its corners. */
export function turningOf(line: Polyline): { all: number; net: number; corners: number } {
  const points = respace(steadied(line, STEP / 2), STEP / 2).filter((_, at) => at % 2 === 0)
  const headings = points.slice(1).map(([x, y], at) => {
    const [fromX, fromY] = points[at] ?? [x, y]
    return Math.atan2(y - fromY, x - fromX) / (2 * Math.PI)
  })
  const turns = headings.slice(1).map((heading, at) => {
    const turn = heading - (headings[at] ?? 0)
    return turn - Math.round(turn)
  })
  const corners = turns.filter((turn) => Math.abs(turn) > 0.25)
  return {
    all: sum(turns.map(Math.abs)),
    net: Math.abs(sum(turns) - sum(corners)),
    corners: sum(corners.map(Math.abs)),
  }
}

/** Whether lines in one square's box are play, and no try at a letter. `read` is what the reader made of them. */
export function isScribble(lines: readonly Polyline[], read?: Recognition): boolean {
  const widest = Math.max(...lines.map((line) => spanOf([line]))) / BOX
  const span = Math.max(LEAST_SPAN, spanOf(lines))
  const lengths = lines.map((line) => lengthOf(steadied(line, STEP / 2)) / span)
  const turns = Math.max(...lines.map((line) => turningOf(line).all))
  const isWild = (times: number): boolean =>
    Math.max(...lengths) > MOST.strokeLength * times ||
    sum(lengths) > MOST.length * times ||
    lines.length > MOST.strokes * times ||
    turns > MOST.turns * times
  // She may go round の twice, and it is still her の.
  if (read && read.text !== UNREAD) return widest > MOST.span || isWild(2)
  const isLikeNothing = read !== undefined && (read.candidates[0]?.cost ?? Infinity) > LIKE_NOTHING.cost
  return widest > MOST.unreadSpan || isWild(1) || (isLikeNothing && turns > LIKE_NOTHING.turns)
}
