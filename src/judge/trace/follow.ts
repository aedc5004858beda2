import { clamp, type Polyline } from '../../geometry/point'
import { lengthOf } from '../../geometry/polyline'
import { align, type Link } from './align'
import { agreement, beadsOf, gapBetween, moved, NO_BEAD, type Bead } from '../beads'
import { mean } from '../stats'
import type { GuideStroke } from './guide'
import type { Limits } from '../tolerances'

/** How far some ink gets along a guide that it keeps to. */
interface Progress {
  /** The share of the stroke covered, and exactly 1 if that is enough. */
  readonly reached: number
  /** The mean distance from the guide, drift included. */
  readonly error: number
}

/** Ink runs along the guide where their directions agree by this cosine. */
const ALONG = 0.2
const LEAST_MEAN_AGREEMENT = 0.55
/** A guide that bows out this far has a corner or a curve, and the ink must bow by a share of that. */
const CLEAR_BOW = 10
const LEAST_BOW_SHARE = 0.35
/** The shares of a stroke that may be left off one end, and off both together. */
const ONE_END = 0.33
const BOTH_ENDS = 0.42

/** Null if the line does not keep to the guide. */
export function follow(line: Polyline, guide: GuideStroke, limits: Limits): Progress | null {
  const { beads, step, body, lead, closed } = guide
  const excess = (covered: number): number => lengthOf(line) - covered * (1 + limits.detour) - limits.slips
  if (excess(beads.length * step) > 0) return null

  const ink = beadsOf(line, step)
  const free = (closed ? body : lead) / step
  const rough = align(ink, beads, free)
  const links = align(withoutDrift(ink, rough, limits.drift), beads, free)

  const from = (links[0]?.at ?? 0) * step
  const to = ((links[links.length - 1]?.at ?? 0) + 1) * step
  const late = closed ? 0 : Math.max(0, from - lead)
  const short = Math.max(0, body + (closed ? from : lead) - to)

  if (late > allowanceOf(body, limits) || excess(to - from) > 0) return null
  if (strays(links, limits) || skips(links, limits.skip / step) || cutsCorner(links)) return null

  return {
    reached: isEnough(late, short, body, limits) ? 1 : clamp(1 - short / body, 0, 0.99),
    error: mean(rough.map(gapOf)),
  }
}

const allowanceOf = (body: number, limits: Limits): number =>
  clamp(body * ONE_END, limits.leastShortfall, limits.shortfall)

/** Whether a stroke of length `body` will do with so much left off its start, and so much off its end. */
export const isEnough = (late: number, short: number, body: number, limits: Limits): boolean =>
  Math.max(late, short) <= allowanceOf(body, limits) &&
  late + short <= Math.max(limits.leastShortfall, body * BOTH_ENDS)

const gapOf = ({ ink, guide }: Link): number => gapBetween(ink, guide)

function withoutDrift(ink: readonly Bead[], links: readonly Link[], most: number): Bead[] {
  const x = mean(links.map((link) => link.guide.x - link.ink.x))
  const y = mean(links.map((link) => link.guide.y - link.ink.y))
  const share = Math.min(1, most / (Math.hypot(x, y) || 1))
  return moved(ink, [x * share, y * share])
}

function strays(links: readonly Link[], limits: Limits): boolean {
  const gaps = links.map(gapOf)
  return mean(gaps) > limits.stray || Math.max(...gaps) > limits.worst
}

/** Whether more than `most` guide beads in a row have no ink running their way, as round a skipped knot. */
function skips(links: readonly Link[], most: number): boolean {
  // Each guide bead keeps its best partner, so that a slip backwards does not count.
  const best = new Map<number, number>()
  for (const { ink, guide, at } of links) best.set(at, Math.max(best.get(at) ?? -1, agreement(ink, guide)))
  let run = 0
  for (const heading of best.values()) {
    run = heading < ALONG ? run + 1 : 0
    if (run > most) return true
  }
  return mean([...best.values()]) < LEAST_MEAN_AGREEMENT
}

function cutsCorner(links: readonly Link[]): boolean {
  const bow = bowOf(links.map((link) => link.guide))
  return bow > CLEAR_BOW && bowOf(links.map((link) => link.ink)) < bow * LEAST_BOW_SHARE
}

/** How far the beads get from the straight line through the first and the last. */
function bowOf(beads: readonly Bead[]): number {
  const [first = NO_BEAD, last = NO_BEAD] = [beads[0], beads[beads.length - 1]]
  const [x, y] = [last.x - first.x, last.y - first.y]
  const areas = beads.map((bead) => Math.abs((bead.x - first.x) * y - (bead.y - first.y) * x))
  return Math.max(...areas) / (gapBetween(first, last) || 1)
}
