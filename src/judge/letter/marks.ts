import { distance, type Point, type Polyline } from '../../geometry/point'
import { endOf, lengthOf, startOf } from '../../geometry/polyline'
import { centreOf, spanOf } from '../lines'
import { withoutSerifs } from './patches'

/** Marks are named by their combining characters, so that a plain letter and its mark spell the letter. */
export const TICKS = '\u3099'
const RING = '\u309a'
/** One tick of ゛. Its stand-in, a grave accent, spells no kana. */
export const HALF_TICKS = '\u0300'

/** One way to split a drawing into a plain letter and the mark beside it. */
export interface MarkSplit {
  readonly mark: string
  readonly body: readonly Polyline[]
  readonly marks: readonly Polyline[]
}

/** As shares of the whole drawing's span. */
const LARGEST_TICK = 0.45
const LARGEST_RING = 0.55
const TICKS_APART = 0.35
/** A ring is at least this many times as long as it is wide, with a gap of at most this share of its length. */
const RING_LENGTH = 2
const RING_GAP = 0.35
const MOST_TRIED = 3

/** The drawing with no mark, and with each mark that its small strokes at the upper right could be. */
export function markSplitsOf(lines: readonly Polyline[]): MarkSplit[] {
  const span = spanOf(lines)
  const [middleX, middleY] = centreOf(lines)
  const small = lines
    .filter((line) => spanOf([line]) < span * (isRound(line) ? LARGEST_RING : LARGEST_TICK))
    .filter((line) => centreOf([line])[0] > middleX && upperRight(line) > middleX - middleY)
    .sort((a, b) => upperRight(b) - upperRight(a))
    .slice(0, MOST_TRIED)
  const ring = small.find(isRound)
  const [tick, ...others] = small.filter((line) => !isRound(line))

  const splits: MarkSplit[] = [{ mark: '', body: withoutSerifs(lines), marks: [] }]
  const part = (mark: string, ...chosen: Polyline[]): void => {
    const body = withoutSerifs(lines.filter((line) => !chosen.includes(line)))
    if (body.length > 0) splits.push({ mark, body, marks: lines.filter((line) => chosen.includes(line)) })
  }
  if (ring) part(RING, ring)
  if (!tick) return splits
  part(HALF_TICKS, tick)
  for (const other of others) {
    if (distance(centreOf([tick]), centreOf([other])) < span * TICKS_APART) part(TICKS, tick, other)
  }
  return splits
}

/** Whether the mark came last, and ゛ from the left and downwards. Practised writers go either way round ゜. */
export function markInOrder({ mark, marks }: MarkSplit, lines: readonly Polyline[]): boolean {
  const [first, second] = marks
  if (!first) return true
  if (lines.indexOf(first) < lines.length - marks.length) return false
  if (mark === RING) return true
  const descent = ([x, y]: Point): number => x + 2 * y
  const downwards = marks.every((line) => descent(endOf(line)) > descent(startOf(line)))
  return downwards && (!second || upperRight(first) < upperRight(second))
}

function upperRight(line: Polyline): number {
  const [x, y] = centreOf([line])
  return x - y
}

function isRound(line: Polyline): boolean {
  const length = lengthOf(line)
  return length > RING_LENGTH * spanOf([line]) && distance(startOf(line), endOf(line)) < RING_GAP * length
}
