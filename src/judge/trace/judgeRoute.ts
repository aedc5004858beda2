import { clamp, type Point, type Polyline } from '../../geometry/point'
import { lengthOf } from '../../geometry/polyline'
import type { Letter } from '../../kana/letters'
import { agreement, beadsOf, gapBetween, moved, NO_BEAD, type Bead } from '../beads'
import { isDot, isValidLine, steadied, TREMOR } from '../lines'
import { matchToTrack, type Match } from './matchToTrack'
import { scrubsShortStroke } from './scrubsShortStroke'
import { mean } from '../stats'
import { goesToAndFro } from './toAndFro'
import { closenessOf, LIMITS } from '../tolerances'
import {
  inkedLength,
  isMostOf,
  lengthOfRun,
  passesOver,
  trackOf,
  type Run,
  type TrackBead,
  type TrackStroke,
} from './track'
import type { RouteDiagnosis, Tolerance } from '../verdict'

export interface RouteOptions {
  readonly tolerance?: Tolerance
  /** What she has gone along already, in the order drawn. */
  readonly inked?: readonly Run[]
  /** That of her last line. A dash is too short to show its own. */
  readonly drift?: Point
}

const SPACING = 2.5
/** The longest letter there and back, with room to spare. Longer ink is refused before any slow work. */
const LONGEST_INK = 1000
/** Doubt goes to the stretch just ahead of where she last was, and then to whatever is bare. */
const CHARGE = { ahead: -2.5, inked: 1 }
const AHEAD = 20
/** Ink no longer than this, lying this near the guide, is too little to call wrong: a dash across a corner. */
const DAB = { length: 16, within: 9, agreement: 0.4 }
/** Ink this long shows its whole drift. A dash would fit anywhere if it were moved as far. */
const DRIFT_SHOWS = 40
/** More ink than this tells no more of its drift, and takes longer. */
const DRIFT_BEADS = 50
/** The share of her last drift that is carried over. Less than all, so that an error dies away. */
const DRIFT_KEPT = 0.8
/** Ink that only brushes the guide for less than this did not run along it. */
const SHORTEST_RUN = 11
/** A run's ink keeps to the guide's direction by this mean cosine. A zigzag across it does not. */
const LEAST_AGREEMENT = 0.72
/** The share of the ink that may lie off the guide, and an overshoot on top of it. */
const STRAY = { share: 0.15, overshoot: 8 }
/** After most of a stroke she may cross to another without lifting, by a way this much longer than straight. */
const BRIDGE_DETOUR = 1.35
const BRIDGE_CORNERS = 2
/** There and back, or round again, is tracing. More passes than that is scrubbing. */
const MOST_PASSES = 2.2

/** A run, with the ink that made it: `matches` begins at ink bead `first`. */
interface Leg extends Run {
  readonly first: number
  readonly matches: readonly Match[]
}

/** Says which stretches of the letter one line of ink went along, in any order and direction. Null if it did not. */
export function judgeRoute(
  letter: Letter,
  line: Polyline,
  { tolerance = 'wide', inked = [], drift: before = [0, 0] }: RouteOptions = {},
): RouteDiagnosis | null {
  if (!isValidLine(line) || isDot(line)) return null
  const steady = steadied(line, TREMOR)
  const length = lengthOf(steady)
  if (length > LONGEST_INK) return null

  const strokes = trackOf(letter)
  const track = strokes.flatMap(({ beads }) => beads)
  const charges = chargesOn(track, inked)
  const drawn = beadsOf(steady, SPACING, 1)
  const shows = Math.min(1, length / DRIFT_SHOWS)
  const kept = DRIFT_KEPT * (1 - shows ** 2)
  const guess: Point = [before[0] * kept, before[1] * kept]
  const [x, y] = driftOf(
    matchToTrack(moved(drawn.slice(0, DRIFT_BEADS), guess), track, charges),
    LIMITS[tolerance].drift * shows,
  )
  const drift: Point = [guess[0] + x, guess[1] + y]
  const ink = moved(drawn, drift)
  const step = length / ink.length

  const found = legsOf(matchToTrack(ink, track, charges), strokes)
  const { legs, bridged } = withoutBridges(
    letter,
    found.filter((leg) => runsAlong(leg, strokes, length)),
    ink,
    step,
  )
  const along = legs.reduce((sum, { matches }) => sum + matches.length * step, 0)
  const stray = length - along - bridged
  if (legs.length === 0 || stray > along * STRAY.share + Math.min(STRAY.overshoot, along / 2)) {
    const isOnGuide = (bead: Bead): boolean => track.some((guide) => gapBetween(bead, guide) < DAB.within)
    return length <= DAB.length && drawn.every(isOnGuide)
      ? { runs: [], scrubbed: false, closeness: 0, drift: before }
      : null
  }

  const [only = 0, ...others] = new Set(legs.map(({ stroke }) => stroke))
  const covered = inkedLength(letter, legs)
  const gaps = legs.flatMap(({ first, matches }) =>
    matches.map(({ guide }, index) => gapBetween(drawn[first + index] ?? NO_BEAD, guide)),
  )
  return {
    runs: legs.map(({ stroke, from, to }) => ({ stroke, from, to })),
    scrubbed:
      along > Math.max(DAB.length, covered * MOST_PASSES + STRAY.overshoot) ||
      goesToAndFro(steady, BRIDGE_CORNERS) ||
      (others.length === 0 && scrubsShortStroke(letter, only, line)),
    closeness: closenessOf(mean(gaps)),
    drift,
  }
}

function chargesOn(track: readonly TrackBead[], inked: readonly Run[]): number[] {
  const { stroke = -1, from = 0, to = 0 } = inked[inked.length - 1] ?? {}
  const ahead = { stroke, from: to, to: to + Math.sign(to - from) * AHEAD }
  return track.map((bead) =>
    inked.some((run) => passesOver(run, bead)) ? CHARGE.inked : passesOver(ahead, bead) ? CHARGE.ahead : 0,
  )
}

/** The move that lays the ink on the guide, by least squares across it: along it, a match says nothing. */
function driftOf(matches: readonly (Match | null)[], most: number): Point {
  // Begun above zero, so that a straight line is not slid along itself.
  const damping = 0.1 * matches.length
  let [xx, xy, yy, pullX, pullY] = [damping, 0, damping, 0, 0]
  for (const match of matches) {
    if (!match) continue
    const [acrossX, acrossY] = [-match.guide.dy, match.guide.dx]
    const beside = (match.guide.x - match.ink.x) * acrossX + (match.guide.y - match.ink.y) * acrossY
    xx += acrossX * acrossX
    xy += acrossX * acrossY
    yy += acrossY * acrossY
    pullX += acrossX * beside
    pullY += acrossY * beside
  }
  const determinant = xx * yy - xy * xy
  const [x, y] = [(pullX * yy - pullY * xy) / determinant, (pullY * xx - pullX * xy) / determinant]
  const share = clamp(most / (Math.hypot(x, y) || 1), 0, 1)
  return [x * share, y * share]
}

/** Cuts the matches wherever the ink leaves the guide, turns back or jumps. */
function legsOf(matches: readonly (Match | null)[], strokes: readonly TrackStroke[]): Leg[] {
  const legs: { stroke: number; from: number; to: number; first: number; matches: Match[] }[] = []
  matches.forEach((match, index) => {
    if (!match) return
    const { guide, way } = match
    const step = strokes[guide.stroke]?.step ?? 0
    const [before, leg] = [matches[index - 1], legs[legs.length - 1]]
    const goesOn =
      before?.way === way &&
      before.guide.stroke === guide.stroke &&
      Math.abs(guide.at - before.guide.at) < 2.5 * step
    const to = guide.at + (way * step) / 2
    if (leg && goesOn) {
      leg.to = to
      leg.matches.push(match)
    } else legs.push({ stroke: guide.stroke, from: to - way * step, to, first: index, matches: [match] })
  })
  return legs
}

function runsAlong(leg: Leg, strokes: readonly TrackStroke[], inkLength: number): boolean {
  const shortest = Math.min(SHORTEST_RUN, inkLength / 3, (strokes[leg.stroke]?.body ?? 0) / 2)
  const heading = mean(leg.matches.map(({ ink, guide, way }) => way * agreement(ink, guide)))
  return lengthOfRun(leg) >= shortest && heading >= (inkLength > DAB.length ? LEAST_AGREEMENT : DAB.agreement)
}

/** Finds where she went straight on from one stroke to the next. That ink counts neither for her nor against her. */
function withoutBridges(
  letter: Letter,
  all: readonly Leg[],
  ink: readonly Bead[],
  step: number,
): { legs: Leg[]; bridged: number } {
  const piers = all.filter((leg, index) => isMostOf(letter, leg) || index === all.length - 1)
  let legs = [...all]
  let bridged = 0
  piers.forEach((before, index) => {
    const after = piers[index + 1]
    if (!after) return
    const [from, to] = [before.first + before.matches.length, after.first]
    const straight = gapBetween(ink[from - 1] ?? NO_BEAD, ink[to] ?? NO_BEAD)
    if ((to - from) * step > straight * BRIDGE_DETOUR + STRAY.overshoot) return
    bridged += (to - from) * step
    legs = legs.filter(({ first }) => first < from || first >= to)
  })
  return { legs, bridged }
}
